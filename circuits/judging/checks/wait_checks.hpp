#pragma once

#include "circuits/model/test_case.hpp"

namespace iop {

/// A required wait that ran out, and so cut the script short.
struct failed_wait {
    /// `timed_out` or `unacknowledged`.
    const observation* seen = nullptr;
    /// Null if the script has no such step, as for a wait that planning added.
    const scripted_step* step = nullptr;

    /// Whether the readers' traffic had yet to come, so that they cannot be blamed for what they lack.
    bool spares_readers = false;
};

/// Both take the history as it was recorded, with its primers.
std::optional<failed_wait> find_failed_wait(const test_case& subject, const history& observed);
findings explain(const failed_wait& wait, const test_case& subject, const history& observed);

}  // namespace iop
