#pragma once

#include "circuits/model/evidence/history.hpp"
#include "circuits/model/outcome.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

/// Holds if the reader took the writer's samples 1 to `count`, each once, in order and at their full length. Of a
/// client that reports only a MESSAGE_COUNT, that count is all that can be checked.
findings check_delivered(const expectation& promise, const test_case& subject, const history& observed);

/// Holds if no reader took a payload that differs from what was written.
findings check_payloads(const history& observed);

/// Holds if both clients reported.
findings check_answered(const history& observed);

/// Whether the role is played by a client that reports only a MESSAGE_COUNT.
bool reports_only_a_count(const std::string& role, const history& observed);

/// Holds if the reader took a sample from the writer, and each such sample holds the promised `values`.
findings check_values(const expectation& promise, const history& observed);

}  // namespace iop
