#pragma once

#include "circuits/history.hpp"
#include "circuits/outcome.hpp"
#include "circuits/test_case.hpp"

/// Libraries count matches without saying with whom, so each end's count is compared with all that the case expects
/// of that end.
namespace iop {

/// Holds if both ends report as many matches as the case expects of them.
findings check_matched(const expectation& promise, const test_case& subject, const history& observed);

/// Holds if both ends report an incompatibility, name only policies that conflict, and neither match nor deliver.
findings check_incompatible(const expectation& promise, const test_case& subject, const history& observed);

/// Holds if the ends neither match nor deliver, although both existed, the writer wrote and the control circuit
/// delivered.
findings check_no_match(const expectation& promise, const test_case& subject, const history& observed);

}  // namespace iop
