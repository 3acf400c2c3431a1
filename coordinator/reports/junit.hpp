#pragma once

#include <string>

#include "coordinator/record/result.hpp"

namespace iop {

/// One `testsuite` for each suite and pair. The bytes do not depend on the order in which results finished.
std::string junit_xml(const run_summary& run);

}  // namespace iop
