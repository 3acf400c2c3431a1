#pragma once

#include "circuits/model/evidence/history.hpp"
#include "circuits/model/outcome.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

/// Whether `seen` is one of the events that a `reports` promise counts.
bool is_counted_by(const expectation& promise, const observation& seen);

/// Holds if the entity observed the event at least `count` and at most `at_most` times.
findings check_reports(const expectation& promise, const history& observed);

/// Holds if every write and other operation succeeded, except where the case expects failures.
findings check_operations(const test_case& subject, const history& observed);

}  // namespace iop
