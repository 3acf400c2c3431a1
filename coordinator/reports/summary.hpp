#pragma once

#include <filesystem>
#include <string>

#include "coordinator/record/result.hpp"

namespace iop {

/// The text that ends a run: matrices, what was skipped and why, workarounds, explanations, and a last line of totals.
/// However many results fail, it stays a few screens long.
std::string summary_text(const run_summary& run, const std::filesystem::path& folder, bool strict, bool colour);

}  // namespace iop
