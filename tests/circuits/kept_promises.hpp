#pragma once

#include "circuits/model/evidence/history.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

/// What flawless libraries would observe in `subject`, made up from its expectations.
history history_that_keeps(const test_case& subject);

struct breach {
    std::string what;
    history observed;
    /// False when the library is not at fault but the evidence is gone, which is an error and not a failure.
    bool is_failure = true;
};

/// Copies of `kept`, each of which breaks `promise` in one way.
std::vector<breach> breaches_of(const expectation& promise, const test_case& subject, const history& kept);

observation sample_from(const endpoint& writer, const std::string& reader, std::int64_t number);

/// Adds one event that a `reports` promise counts, and for a sample the write that accounts for it.
void add_promised_event(const expected::reports& promise, const test_case& subject, std::vector<observation>& target);

}  // namespace iop
