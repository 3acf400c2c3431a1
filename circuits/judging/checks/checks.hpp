#pragma once

#include "circuits/model/evidence/history.hpp"
#include "circuits/model/outcome.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

/// Every discrepancy between a case and a history that has no faults. None means that the case passed, on evidence.
findings check_case(const test_case& subject, const history& recorded);

}  // namespace iop
