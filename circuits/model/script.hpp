#pragma once

#include "circuits/model/test_case.hpp"

namespace iop {

/// A match follows discovery of the remote endpoint within 5 ms on an idle host; this leaves room for a busy one.
constexpr auto match_settle_time = 250ms;

/// A step of `subject`, with the key, number and count that it writes by default.
scripted_step step_of(const endpoint& subject, action::any action);

/// Gives a case its whole script. Endpoints without a `create` step are created first, and each creation is followed
/// by a wait for the matches or incompatibilities that the case expects. Without steps of its own, a case streams from
/// every writer until the readers have what the expectations need. One that expects something not to happen also gets
/// a witness circuit. Throws `input_error`.
void complete_script(test_case& target, std::optional<std::vector<stage>> own_steps = {});

/// Each reader's wait for what must be delivered to it, once each writer has written up to `written` samples.
stage delivery_waits(const test_case& subject, std::int64_t written);

/// The stages of `<prime>`: each matched writer repeats a primer until its readers have taken one and acknowledged all,
/// and then both ends are marked. A volatile reader is owed no sample from before that. Throws `input_error`.
std::vector<stage> priming_stages(const test_case& subject);

/// Throws `input_error` if the case cannot share a circuit, as it needs a process, a participant or a domain to itself.
void require_batchable(const test_case& subject);

}  // namespace iop
