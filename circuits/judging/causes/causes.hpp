#pragma once

#include "circuits/judging/known_issues.hpp"
#include "circuits/judging/trial.hpp"
#include "circuits/model/outcome.hpp"

/// The rules of `docs/errors.md`. Each `cause` is the start of an error's reason, and says what to do.
namespace iop {

using cause = std::optional<std::string>;

/// What the trial holds evidence of that explains all that `judged` would blame a library for.
cause find_cause(const verdict& judged, const test_case& subject, const trial& finished,
                 const std::vector<const known_failure*>& known, const std::vector<client_info>& clients);

/// Whether a delay or a lost packet could bring about all that no known issue accounts for.
bool may_follow_from_the_link(const findings& found, const std::vector<const known_failure*>& known);

bool has_crash(const history& observed);
/// Set when a signal from outside or a shortage accounts for every crash.
cause explain_crashes(const trial& finished);
/// A shortage that hindered a driver which did not crash.
cause find_shortage(const trial& finished);
/// A full TMPDIR, in a case whose samples are kept in files.
cause find_lack_of_storage(const test_case& subject, const host_evidence& hosts);

cause find_clock_step(const host_evidence& hosts);
/// Clocks that disagree, in a case whose QoS compares one host's timestamps with another's.
cause find_clock_skew(const test_case& subject, const trial& finished);

/// A write that timed out under the limits of a profile or of the vendor's defaults, which the case did not ask for.
cause find_own_limits(const test_case& subject, const trial& finished, const std::vector<client_info>& clients);

cause find_full_reassembly(const host_evidence& hosts);
/// Lost datagrams that `reader` has no promise of getting again, because it is best-effort.
cause find_unrepaired_loss(const test_case& subject, const endpoint& reader, const trial& finished);

}  // namespace iop
