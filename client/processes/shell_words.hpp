#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace iop {

/// Splits at white space, with a POSIX shell's quotes and backslashes and none of its expansions. Throws `input_error`.
std::vector<std::string> split_shell_words(std::string_view text);

}  // namespace iop
