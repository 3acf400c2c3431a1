#pragma once

#include <string>

#include "coordinator/record/result.hpp"

namespace iop {

/// `summary.md`, for a CI job's page: the answer, the first failures, the cures, and the counts of each suite and pair.
std::string summary_markdown(const run_summary& run);

}  // namespace iop
