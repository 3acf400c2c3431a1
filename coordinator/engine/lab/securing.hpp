#pragma once

#include "coordinator/engine/lab/pairing.hpp"

/// Which credentials a pair plays with, and who starts its handshakes.
namespace iop {

/// For a case that leaves it open. It is `any` unless only one of the two libraries can start.
starter_kind starter_for(const client_pair& clients);

/// Tells the reports that the result rests on that choice.
void disclose_starter(const client_pair& clients, history& observed);

/// Set if the case is to have its users' credentials, and `client` has none.
std::optional<fault> lack_of_credentials(const test_case& subject, const client_info& client);

/// The domains and topics that the credentials of all of `clients` allow. Unset if none has any.
std::optional<own_grant> common_grant(const std::vector<const member*>& clients);

}  // namespace iop
