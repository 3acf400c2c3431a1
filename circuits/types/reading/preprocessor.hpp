#pragma once

#include "circuits/types/reading/type_library.hpp"

namespace iop {

/// IDL with its includes and macros put in, and with no comments. `//@key` and its like have become `$@key`, and
/// `#pragma keylist ...` has become `$keylist ...;`.
struct preprocessed_idl {
    struct line {
        std::string place;
        bool is_included = false;
    };

    std::string text;
    std::vector<line> lines;
};

/// A file is included once at most. It is looked for beside its user, in `folders`, and above its user. After a mistake
/// that leaves no way on, which goes to `library`, the result is what came before it.
preprocessed_idl preprocess(const std::filesystem::path& file, std::string text,
                            const std::vector<std::filesystem::path>& folders, type_library& library);

}  // namespace iop
