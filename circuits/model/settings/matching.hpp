#pragma once

#include <vector>

#include "circuits/model/settings/qos.hpp"

namespace iop {

/// The policies in which what a writer offers falls short of what a reader requests, by the rules of DDS 1.4 section
/// 2.2.3 and XTypes 1.3 section 7.6.3.1. The two match if there is none.
std::vector<policy_id> conflicts_between(const qos_settings& offered, const qos_settings& requested);

}  // namespace iop
