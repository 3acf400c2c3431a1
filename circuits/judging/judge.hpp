#pragma once

#include "circuits/judging/known_issues.hpp"
#include "circuits/judging/trial.hpp"

/// Every outcome is decided here, from what a run record holds and nothing else.
namespace iop {

/// `known` are the known failures that apply to the case on this pair. `clients` tell which have a configuration of
/// their own. What a host, the network or such a configuration explains is an error, and so is a check that throws.
verdict judge(const test_case& subject, const trial& finished, const std::vector<const known_failure*>& known = {},
              const std::vector<client_info>& clients = {});

/// The repetitions of a case on a pair have the verdict of the first with the worst outcome.
bool is_worse(outcome_kind one, outcome_kind other);

/// What becomes of that verdict when their outcomes differ. `counts` is like "7 pass, 3 fail".
verdict judge_flaky(verdict worst, const std::string& counts);

}  // namespace iop
