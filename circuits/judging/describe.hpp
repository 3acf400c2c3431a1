#pragma once

#include <string>

#include "circuits/model/evidence/history.hpp"
#include "circuits/model/test_case.hpp"

/// Cases and histories in words, for reports.
namespace iop {

/// Such as "writer and reader report incompatible RELIABILITY (offered best_effort, requested reliable)".
std::string describe(const expectation& promise, const test_case& subject);

/// Such as "handshake_by=sender payload=encrypt", for a secure case.
std::string describe_security(const test_case& subject);

/// What one entity or role saw, such as "matched 1 reader after 3 ms, wrote 500 samples".
std::string describe_observations(const std::string& id, const test_case& subject, const history& observed);

}  // namespace iop
