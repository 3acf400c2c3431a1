#pragma once

#include "coordinator/folder/results_folder.hpp"
#include "coordinator/record/result.hpp"

namespace iop {

/// Writes every report of `run` that it can, `junit.xml` first. Where that does not fit and `folder` has a reserve, it
/// writes a short one that says so. Returns the cause for each report that is missing or short.
std::vector<std::string> write_reports(const run_summary& run, results_folder& folder);

}  // namespace iop
