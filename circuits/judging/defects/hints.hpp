#pragma once

#include "circuits/judging/known_issues.hpp"

namespace iop {

/// The known failures that a fail looks like, one for each issue: the library is the same or later, the case has the
/// circumstances, and the same kinds of finding came from the same kinds of entity. They excuse nothing.
std::vector<const known_failure*> resembling(const std::vector<known_failure>& known, const test_case& subject,
                                             const findings& found, const client_info& sender,
                                             const client_info& receiver);

}  // namespace iop
