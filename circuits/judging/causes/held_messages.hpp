#pragma once

#include <string_view>

#include "support/text/duration.hpp"

namespace iop {

/// Before a client's name in a `stall_map`: the longest that a request to it and the reply were on their way.
constexpr std::string_view held_messages_prefix = "(messages) ";

/// The cases allow this much between two rounds.
constexpr duration longest_transit = 1s;

}  // namespace iop
