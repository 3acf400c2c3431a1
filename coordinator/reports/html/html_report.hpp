#pragma once

#include <string>

#include "coordinator/record/result.hpp"

namespace iop {

/// The whole of `report.html`. The bytes do not depend on the order in which results finished.
std::string html_report(const run_summary& run);

}  // namespace iop
