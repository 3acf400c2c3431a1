#pragma once

#include "circuits/planning/plan.hpp"

/// The governance and permissions of a case, as DDS Security 1.1 spells them before they are signed.
namespace iop {

std::string governance_of(const test_case& subject, const plan_options& options);

/// `domain` is the participant's real one. Unset, it may be any but the highest.
std::string permissions_of(const endpoint& member, std::optional<int> domain, const test_case& subject,
                           const plan_options& options);

/// In the subject of the certificate of `member`'s participant. A GUID begins with the hash of that subject, and the
/// lower GUID starts the handshake, so the name is chosen to give the side that the case asks for.
std::string common_name_of(const endpoint& member, const test_case& subject);

}  // namespace iop
