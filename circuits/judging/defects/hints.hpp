#pragma once

#include "circuits/judging/known_issues.hpp"

namespace iop {

/// What the `when` of a known issue is matched with: the needs of a case, which say all that is not at a default, its
/// types, and the few more that `docs/writing-cases.md` lists.
std::vector<std::string> traits_of(const test_case& subject);

/// Whether a case with these traits is one in which the failure can show.
bool has_circumstances(const known_failure& known, const test_case& subject, const std::vector<std::string>& traits);

/// Whether the pair has its libraries, in those versions or in later ones.
bool may_have(const known_failure& known, const client_info& sender, const client_info& receiver);

/// The known failures that a fail looks like, one for each issue: the library is the same or later, the case has the
/// circumstances, and the same kinds of finding came from the same kinds of entity. They excuse nothing.
std::vector<const known_failure*> resembling(const std::vector<known_failure>& known, const test_case& subject,
                                             const findings& found, const client_info& sender,
                                             const client_info& receiver);

}  // namespace iop
