#pragma once

#include "circuits/model/client_info.hpp"

namespace iop {

/// Who is tested against whom: each client with each, each library with each, or each host with each.
IOP_ENUM(pairs_kind, all, libraries, hosts)

/// Such as `fastdds-2_9_1`, and with a configuration of the user's a digest of that. Clients with one such name give
/// the same results. It is a valid client name, and does not depend on the rest of the lab.
std::string library_name(const client_info& client);

}  // namespace iop
