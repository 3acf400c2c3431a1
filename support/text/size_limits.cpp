#include "support/text/size_limits.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "support/text/input_error.hpp"

namespace iop {
namespace {

/// Null if there is none, which has size 0.
const nlohmann::json& member(const nlohmann::json& object, const char* name) {
    static const nlohmann::json absent;
    return object.contains(name) ? object.at(name) : absent;
}

void require_at_most(std::size_t limit, std::size_t count, const char* whole, const char* parts) {
    if (count > limit) throw input_error(fmt::format("a {} has at most {} {}, not {}", whole, limit, parts, count));
}

}  // namespace

void refuse_oversized_role(const nlohmann::json& source) {
    require_at_most(max_entities_per_role, member(source, "entities").size(), "role", "entities");
    require_at_most(max_participants_per_role, member(source, "participants").size(), "role", "participants");
    require_at_most(max_peers_per_role, member(member(source, "network"), "peers").size(), "role", "peers");
    const auto& rounds = member(source, "rounds");
    require_at_most(max_rounds_per_role, rounds.size(), "role", "rounds");
    std::size_t steps = 0;
    for (const auto& round : rounds) steps += round.size();
    require_at_most(max_steps_per_role, steps, "role", "steps");
}

void refuse_oversized_report(const nlohmann::json& source) {
    require_at_most(max_observations_per_report, member(source, "observations").size(), "report", "observations");
}

}  // namespace iop
