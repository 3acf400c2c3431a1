#pragma once

#include "coordinator/engine/lab/pairing.hpp"

/// What follows for a run from clients with `--profile` or `--vendor-defaults`.
namespace iop {

/// "the profile /etc/dds.xml" or "the vendor's defaults". Empty for a client with our tuning.
std::string configuration_of(const client_info& client);

/// Set when a case on `domains` would run without the client's profile, and so test something else.
std::optional<fault> unapplied_profile(const client_info& client, domain_range domains);

/// Why one of the pair cannot play the case's `ShapeType` in XCDR1, if the case has that and one cannot.
std::optional<fault> lack_of_xcdr1_shapes(const client_pair& clients, const test_case& subject);

/// Says that the case ran in XCDR2, unless that is the default at both ends.
void disclose_xcdr2(const client_pair& clients, history& observed);

}  // namespace iop
