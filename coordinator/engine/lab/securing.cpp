#include "coordinator/engine/lab/securing.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {

starter_kind starter_for(const client_pair& clients) {
    const bool sender_can = clients.sender->info.meets(feature::first_in_handshake);
    if (sender_can == clients.receiver->info.meets(feature::first_in_handshake)) return starter_kind::any;
    return sender_can ? starter_kind::sender : starter_kind::receiver;
}

void disclose_starter(const client_pair& clients, history& observed) {
    const auto starter = starter_for(clients) == starter_kind::sender ? side::sender : side::receiver;
    const auto& other = starter == side::sender ? clients.receiver->info : clients.sender->info;
    observed.observations.push_back(
        {.entity = name_of(starter),
         .event = event_kind::workaround,
         .details = seen::note{fmt::format("certificates with names that let {} start the handshake, because {}",
                                           clients.on(starter).info.implementation,
                                           first_lack(other, {feature::first_in_handshake}).value_or(""))}});
}

std::optional<fault> lack_of_credentials(const test_case& subject, const client_info& client) {
    if (!subject.uses_own_credentials || client.grant) return std::nullopt;
    return fault{
        .text = fmt::format("other clients have credentials of their own, and '{}' has none; start it with --keystore",
                            client.name)};
}

std::optional<own_grant> common_grant(const std::vector<const member*>& clients) {
    std::optional<own_grant> common;
    for (const auto* each : clients) {
        const auto& own = each->info.grant;
        if (!own) continue;
        if (!common) common = {0, highest_domain};
        common->first_domain = std::max(common->first_domain, own->first_domain);
        common->last_domain = std::min(common->last_domain, own->last_domain);
        if (own->topic_prefix.size() > common->topic_prefix.size()) common->topic_prefix = own->topic_prefix;
    }
    return common;
}

}  // namespace iop
