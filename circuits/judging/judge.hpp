#pragma once

#include "circuits/judging/known_issues.hpp"
#include "circuits/model/evidence/history.hpp"
#include "circuits/model/outcome.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

/// The outcome of a case, from its history and the known failures that apply to it on this pair. A check that throws
/// gives an error.
verdict judge(const test_case& subject, const history& observed, const std::vector<const known_failure*>& known);

}  // namespace iop
