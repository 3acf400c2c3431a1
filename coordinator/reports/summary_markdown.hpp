#pragma once

#include <string>

#include "coordinator/record/result.hpp"

namespace iop {

/// `summary.md`, for a CI job's page: the totals, the counts of each suite and pair, and the first failures.
std::string summary_markdown(const run_summary& run);

}  // namespace iop
