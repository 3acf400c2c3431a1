#pragma once

#include <filesystem>
#include <string>

#include "coordinator/record/result.hpp"

namespace iop {

/// The text that ends a run: matrices, what was skipped and why, workarounds, explanations, the answer, and a last line
/// of totals. A quiet one has the last three. However many results fail, it stays a few screens long.
std::string summary_text(const run_summary& run, const std::filesystem::path& folder, bool strict, bool colour,
                         bool is_quiet = false);

}  // namespace iop
