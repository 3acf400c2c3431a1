#pragma once

#include "circuits/model/test_case.hpp"

/// The implicit steps that follow from when entities, participants and processes come and go.
namespace iop {

/// Whether the first that the script does to the participant of `member` is to start it.
bool starts_late(const endpoint& member, const test_case& subject, const std::vector<stage>& script);

/// Puts a stage of creations at the start, and after each that starts a process or a participant. It leaves out the
/// endpoints that are deleted, or whose next step creates them.
void add_creations(test_case& target);

/// Adds the waits for what the libraries decide about each new pair. Those that fall into an outage follow its end.
void add_match_waits(test_case& target);

}  // namespace iop
