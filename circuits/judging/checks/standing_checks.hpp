#pragma once

#include "circuits/model/test_case.hpp"

/// What every case expects without saying so.
namespace iop {

/// Whether the participants never got to know each other, so that nothing else of the case could happen.
bool has_never_begun(const findings& found);

/// Holds if the participants met, and the libraries created every entity but those that the case expects them to
/// refuse.
findings check_setup(const test_case& subject, const history& observed);

/// Holds if every sample that a reader took is one that a writer on its topic wrote.
findings check_nothing_invented(const test_case& subject, const history& observed);

/// Holds if no reader took a payload that differs from what was written.
findings check_payloads(const test_case& subject, const history& observed);

/// Holds if every write and other operation succeeded, except where the case expects failures.
findings check_operations(const test_case& subject, const history& observed);

}  // namespace iop
