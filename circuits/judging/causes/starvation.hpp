#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "support/text/duration.hpp"

namespace iop {

/// The longest that each host held a case up, by the name of its client or by one of those below.
using stall_map = std::map<std::string, duration>;

/// No client can have these names.
constexpr auto coordinator_host = "(coordinator)";
constexpr auto broker_host = "(broker)";
/// Before a client's name: the longest that a request to it and the reply were on their way.
constexpr std::string_view held_messages_prefix = "(messages) ";

/// The cases allow this much between two rounds.
constexpr duration longest_transit = 1s;

/// The cases allow a busy host 1 s. Half of that leaves room for the drivers, which a host holds up more than it does
/// their client.
constexpr duration starving_stall = 500ms;

/// Says which host was starved, or that the broker was away, if that held the case up too long.
std::optional<std::string> find_starvation(const stall_map& stalls);

}  // namespace iop
