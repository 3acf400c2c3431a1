#include <fmt/core.h>

#include "circuits/judging/checks/packet_checks.hpp"

namespace iop::expected {

/// The discovery server passed the entity's announcement on, and no other process had it from anyone else.
findings introduced::check(const test_case& subject, const history& observed) const {
    const auto* server = subject.discovery_server();
    if (server == nullptr) return no_evidence(entity, "the case has no discovery server");
    const auto& own_role = subject.endpoint_named(entity).role;
    bool was_passed_on = false;
    for (const auto* each : observed.wire->announcements_of(entity)) {
        for (const auto& [role, frame] : each->passage.read_by) {
            if (role == server->role || role == own_role) continue;
            if (each->sender != server->role)
                return {
                    {entity + ".wrong-way", fmt::format("frame {} brought the {} the announcement of {} from the {}",
                                                        frame, role, entity, each->sender)}};
            was_passed_on = true;
        }
    }
    if (was_passed_on) return {};
    return unless_packets_are_missing({entity + ".unannounced", "the discovery server told nobody of " + entity},
                                      entity, observed);
}

std::string introduced::wording(const test_case& /*subject*/) const {
    return "the others learn of " + entity + " from the discovery server alone";
}

}  // namespace iop::expected
