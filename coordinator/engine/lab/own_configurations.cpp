#include "coordinator/engine/lab/own_configurations.hpp"

#include <fmt/format.h>

#include <fmt/ranges.h>
#include <algorithm>

#include "circuits/model/own_configuration.hpp"

namespace iop {

std::string configuration_of(const client_info& client) {
    const auto found = client.settings.find(configuration_setting);
    return found == client.settings.end() ? "" : found->second;
}

std::optional<fault> unapplied_profile(const client_info& client, domain_range domains) {
    auto cause = client.obstacle;
    for (int domain = domains.first; domain <= domains.last && cause.empty() && !client.domains.empty(); ++domain) {
        if (std::ranges::count(client.domains, domain) > 0) continue;
        cause = fmt::format(
            "it configures only domain {}, and this run uses {} to {}. Give iop run --domains {}, or make the profile "
            R"(one for <Domain id="any">)",
            fmt::join(client.domains, " and "), domains.first, domains.last, client.domains.front());
    }
    if (cause.empty()) return std::nullopt;
    return fault{.text = fmt::format("{} of '{}' is not applied: {}", configuration_of(client), client.name, cause)};
}

std::optional<fault> lack_of_xcdr1_shapes(const client_pair& clients, const test_case& subject) {
    if (subject.transport != transport_kind::dds || subject.spreads()) return std::nullopt;
    case_needs needs;
    for (const auto& each : subject.endpoints) {
        if (each.spec.is_shape() && each.spec.qos.representation == representation_kind::xcdr1 &&
            !each.spec.vendor.stock)
            (each.on == side::sender ? needs.sender : needs.receiver) = {feature::xcdr1_shapes};
    }
    return clients.first_lack(needs);
}

void disclose_xcdr2(const client_pair& clients, history& observed) {
    const auto of_sender = first_lack(clients.sender->info, {feature::xcdr1_shapes});
    const auto of_receiver = first_lack(clients.receiver->info, {feature::xcdr1_shapes});
    if (of_sender.has_value() == of_receiver.has_value()) return;
    observed.observations.push_back(
        {.entity = name_of(of_sender ? side::receiver : side::sender),
         .event = event_kind::workaround,
         .details = seen::note{"XCDR2 at both ends, because " + of_sender.value_or(of_receiver.value_or(""))}});
}

}  // namespace iop
