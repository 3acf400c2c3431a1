#pragma once

#include "coordinator/record/result.hpp"

namespace iop {

/// The answer for the page. It names a result by its place in report order.
std::string answer_json(const run_summary& run);

}  // namespace iop
