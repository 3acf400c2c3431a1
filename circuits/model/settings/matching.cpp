#include "circuits/model/settings/matching.hpp"

namespace iop {

std::vector<policy_id> conflicts_between(const qos_settings& offered, const qos_settings& requested) {
    std::vector<policy_id> conflicts;
    const auto require = [&](policy_id policy, bool is_met) {
        if (!is_met) conflicts.push_back(policy);
    };
    require(policy_id::reliability, offered.reliability >= requested.reliability);
    require(policy_id::durability, offered.durability >= requested.durability);
    require(policy_id::ownership, offered.ownership == requested.ownership);
    require(policy_id::deadline, offered.deadline <= requested.deadline);
    require(policy_id::liveliness, offered.liveliness >= requested.liveliness && offered.lease <= requested.lease);
    require(policy_id::presentation, offered.access_scope >= requested.access_scope &&
                                         (offered.coherent_access || !requested.coherent_access) &&
                                         (offered.ordered_access || !requested.ordered_access));
    require(policy_id::latency_budget, offered.latency_budget <= requested.latency_budget);
    require(policy_id::destination_order, offered.destination_order >= requested.destination_order);
    require(policy_id::data_representation, offered.representation == requested.representation);
    return conflicts;
}

}  // namespace iop
