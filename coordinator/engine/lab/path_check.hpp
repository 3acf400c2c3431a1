#pragma once

#include <optional>

#include "coordinator/engine/lab/pairing.hpp"

namespace iop {

/// The simplest reliable circuit. It runs on each pair before the cases, so that a network that drops DDS traffic is
/// named once and is not mistaken for faults of the libraries.
const case_recipe& path_check_case(const client_pair& clients);

/// Why the pair cannot be tested, with the likely cause and its cure. Nothing when the check delivered.
std::optional<fault> diagnose_path(const history& observed, const client_pair& clients);

bool is_loopback(const client_info& client);

}  // namespace iop
