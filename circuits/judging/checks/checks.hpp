#pragma once

#include "circuits/model/test_case.hpp"

namespace iop {

/// What breaks one of `promises` in a `traced` history.
findings check_all(const std::vector<expectation>& promises, const test_case& subject, const history& observed);

/// Every discrepancy between a case and a history that has no faults. None means that the case passed, on evidence.
findings check_case(const test_case& subject, const history& recorded);

}  // namespace iop
