#pragma once

#include <cstddef>
#include <nlohmann/json_fwd.hpp>

namespace iop {

/// The largest load puts 10,000 entities into one role, and the largest batch 64,000 steps.
constexpr std::size_t max_entities_per_role = 20'000;
constexpr std::size_t max_steps_per_role = 200'000;
constexpr std::size_t max_rounds_per_role = 10'000;
constexpr std::size_t max_participants_per_role = 1000;
constexpr std::size_t max_peers_per_role = 1000;
constexpr std::size_t max_observations_per_report = 250'000;

/// Both throw `input_error`. They look at the JSON before it is read, because `{}` grows to hundreds of bytes.
void refuse_oversized_role(const nlohmann::json& source);
void refuse_oversized_report(const nlohmann::json& source);

}  // namespace iop
