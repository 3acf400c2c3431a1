#pragma once

#include "circuits/model/evidence/history.hpp"
#include "circuits/model/outcome.hpp"
#include "circuits/model/test_case.hpp"

/// These read a `traced` history. A match whose library does not say with whom stands for one that the case expects.
namespace iop {

/// Holds if each end reports the match with the other.
findings check_matched(const expectation& promise, const test_case& subject, const history& observed);

/// Holds if both ends report an incompatibility, name only policies that conflict, and neither match nor deliver.
findings check_incompatible(const expectation& promise, const test_case& subject, const history& observed);

/// Holds if the ends neither match nor deliver, although both existed, the writer wrote and the witness circuit
/// delivered.
findings check_no_match(const expectation& promise, const test_case& subject, const history& observed);

}  // namespace iop
