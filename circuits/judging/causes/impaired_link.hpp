#pragma once

#include "circuits/model/test_case.hpp"

/// What the link's own counts mean for a verdict.
namespace iop {

/// Why the case did not run under the link that it needs, if it did not.
std::optional<std::string> find_bypass(const test_case& subject, const history& observed);

/// Inconclusive if one of the case's own steps on the link touched no packet.
findings check_link_had_effect(const test_case& subject, const history& observed);

/// What in the case's promise assumes a cleaner link than the run's `network`. Empty if nothing does.
std::string clean_link_assumption(const test_case& subject);

/// Set when `loss` took most of the datagrams with samples, because each spans so many frames.
std::optional<std::string> find_hopeless_loss(const history& observed);

/// Such as "212 datagrams; lost 19 with 21 of 230 frames". Empty without a link.
std::string describe_link(const history& observed);

}  // namespace iop
