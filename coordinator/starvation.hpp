#pragma once

#include <map>
#include <optional>
#include <string>

#include "circuits/duration.hpp"

namespace iop {

/// The longest that each host held a case up, by the name of its client or by `coordinator_host`.
using stall_map = std::map<std::string, duration>;

/// No client can have this name.
constexpr auto coordinator_host = "(coordinator)";

/// The cases allow a busy host 1 s. Half of that leaves room for the drivers, which a host holds up more than it does
/// their client.
constexpr duration starving_stall = 500ms;

/// Says which host was starved, if one was.
std::optional<std::string> find_starvation(const stall_map& stalls);

}  // namespace iop
