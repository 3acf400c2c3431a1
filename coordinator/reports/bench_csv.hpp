#pragma once

#include "coordinator/record/result.hpp"

namespace iop {

/// A heading and one row for each result with figures. Empty if there is none.
std::string bench_csv(const run_summary& run);

}  // namespace iop
