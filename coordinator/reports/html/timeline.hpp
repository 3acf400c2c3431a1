#pragma once

#include <optional>
#include <string>
#include <vector>

#include "circuits/model/evidence/history.hpp"

namespace iop {

/// One observation, or a run of like ones.
struct moment {
    duration at{};
    /// From the first of a run to the last.
    duration span{};
    /// An entity or a role. Empty for the coordinator.
    std::string lane;
    /// Unset where it stands for moments that were left out.
    std::optional<event_kind> event;
    std::string text;
    /// For what the lane's entity has sent: `packet`, or `unread_packet` if no other process has read it.
    std::string packet;
};

/// A lane with more keeps its first and last ones.
constexpr std::size_t max_moments_per_lane = 48;
/// Any case fits, with its roles; only a load has more.
constexpr std::size_t max_lanes = 140;

/// Lane by lane, each in the order of its observations, and then the packets.
std::vector<moment> timeline_of(const history& observed);

}  // namespace iop
