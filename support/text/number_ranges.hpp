#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace iop {

/// "3-5, 9" is 3, 4, 5 and 9. Throws `input_error`.
std::vector<std::int64_t> parse_ranges(std::string_view text);

/// What follows the first `most_ranges` becomes "...".
std::string format_ranges(const std::vector<std::int64_t>& numbers, std::size_t most_ranges = SIZE_MAX);

}  // namespace iop
