#pragma once

#include "circuits/types/reading/type_library.hpp"

namespace iop {

/// Adds the types of `text`, which is that of `file`, and of what it includes from `folders`. A mistake goes to
/// `library` and costs only its own definition. Throws `input_error` for a file that is past a limit.
void read_idl(const std::filesystem::path& file, const std::string& text,
              const std::vector<std::filesystem::path>& folders, type_library& library);

}  // namespace iop
