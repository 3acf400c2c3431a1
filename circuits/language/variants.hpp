#pragma once

#include "circuits/language/suite_size.hpp"

namespace iop {

constexpr std::size_t max_variants_per_case = 256;

/// One case for each name in a case's `<variant>` children, called `<case>_<variant>`, with `${variant}` and the
/// variant's other attributes put in. A case that has none stands for itself. Adds them to `size`. Throws
/// `input_error` with file and line.
std::vector<element> expand_variants(element definition, suite_size& size);

}  // namespace iop
