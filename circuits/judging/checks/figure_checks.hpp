#pragma once

#include "circuits/model/test_case.hpp"

namespace iop {

/// Holds if samples flowed to the end, none came twice or, where the case forbids it, was lost, and the figures are
/// within the case's thresholds.
findings check_figures(const test_case& subject, const measurement& wanted, const history& observed);

}  // namespace iop
