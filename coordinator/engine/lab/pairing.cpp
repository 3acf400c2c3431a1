#include "coordinator/engine/lab/pairing.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "coordinator/engine/lab/own_configurations.hpp"
#include "coordinator/engine/lab/path_check.hpp"
#include "coordinator/engine/lab/securing.hpp"

namespace iop {
namespace {

std::vector<const member*> select(const std::map<std::string, member>& members, const std::vector<std::string>& globs,
                                  std::string_view option) {
    std::vector<std::string> names;
    names.reserve(members.size());
    for (const auto& [name, each] : members) names.push_back(name);
    for (const auto& glob : globs) {
        if (std::ranges::none_of(names, [&](const std::string& name) { return matches_glob(glob, name); })) {
            throw input_error(fmt::format("{} matches no client: {}", option, unknown_name("client", glob, names)));
        }
    }
    std::vector<const member*> selected;
    for (const auto& [name, each] : members) {
        if (globs.empty() || matches_any(globs, name)) selected.push_back(&each);
    }
    return selected;
}

bool is_over_ipv6(const test_case& subject, const std::vector<const client_info*>& hosts) {
    return subject.over == carrier_kind::udp6 ||
           std::ranges::any_of(hosts, [](const client_info* each) { return is_ipv6_address(each->address); });
}

}  // namespace

case_kind kind_of(const test_case& subject) {
    return {subject.transport, subject.suite == "qpid" && subject.transport != transport_kind::dds,
            subject.measures.has_value(), subject.spreads()};
}

bool plays(const member& client, case_kind kind) {
    if (client.is_plain()) return kind.admits_plain_clients;
    return client.info.can(kind.transport == transport_kind::dds ? "dds" : "amqp");
}

duration client_pair::timeout(const engine_settings& settings) const {
    if (settings.timeout) return *settings.timeout;
    std::optional<duration> longest;
    for (const auto* each : {sender, receiver}) {
        const auto own = each->info.parameters.find("timeout");
        if (own != each->info.parameters.end()) longest = std::max(longest.value_or(0s), parse_seconds(own->second));
    }
    return longest.value_or(default_timeout);
}

std::optional<fault> client_pair::first_lack(const case_needs& needs) const {
    for (const auto which : {side::sender, side::receiver}) {
        const auto lack = iop::first_lack(on(which).info, which == side::sender ? needs.sender : needs.receiver);
        if (lack) return fault{fault_kind::declined, name_of(which), *lack};
    }
    return std::nullopt;
}

std::set<side> client_pair::unannounced() const {
    std::set<side> sides;
    for (const auto which : {side::sender, side::receiver}) {
        if (!on(which).info.meets(feature::user_data)) sides.insert(which);
    }
    return sides;
}

void name_nodes(const pairing& clients, case_kind kind, applied_parameters& target) {
    const auto names_among = [&](const std::vector<const member*>& members) {
        std::vector<std::string> names;
        for (const auto* each : members) {
            if (plays(*each, kind) && each->lost.empty()) names.push_back(each->info.name);
        }
        return names;
    };
    target.publishing_nodes = names_among(clients.senders);
    target.receiving_nodes = names_among(clients.receivers);
    if (target.publishing_nodes.empty() || target.receiving_nodes.empty())
        throw input_error("no client is left to publish, or none to receive");
}

std::vector<const client_info*> hosts_of(const test_case& subject, const client_pair& clients,
                                         const std::map<std::string, member>& members) {
    if (!subject.spreads()) return {&clients.sender->info, &clients.receiver->info};
    std::map<std::string, const client_info*> by_role;
    for (const auto& each : subject.endpoints) by_role[each.role] = &members.at(each.node).info;
    std::vector<const client_info*> hosts;
    hosts.reserve(by_role.size());
    for (const auto& [role, host] : by_role) hosts.push_back(host);
    return hosts;
}

std::optional<fault> lack_of_ipv6(const test_case& subject, const std::vector<const client_info*>& hosts) {
    if (subject.transport != transport_kind::dds || !is_over_ipv6(subject, hosts)) return std::nullopt;
    for (const auto* each : hosts) {
        if (const auto lack = first_lack(*each, {feature::carrier(carrier_kind::udp6)});
            lack && configuration_of(*each).empty())
            return fault{.kind = fault_kind::declined, .text = *lack};
        if (each->ipv6_address.empty())
            return fault{
                .kind = subject.over == carrier_kind::udp6 ? fault_kind::declined : fault_kind::error,
                .text = fmt::format(
                    "the case is over IPv6, and the interface of '{}' has no such address that is not link-local",
                    each->name)};
    }
    return std::nullopt;
}

network_settings network_for(const test_case& subject, const client_pair& clients,
                             const std::map<std::string, member>& members, const engine_settings& settings) {
    if (subject.transport != transport_kind::dds) return {};
    const auto hosts = hosts_of(subject, clients, members);
    const bool uses_ipv6 = is_over_ipv6(subject, hosts);
    const bool may_multicast = !uses_ipv6 && subject.over != carrier_kind::tcp && subject.discovery_server() == nullptr;
    network_settings network{.multicast = settings.multicast && may_multicast};
    std::map<std::string, int> roles_by_address;
    for (const auto* each : hosts) {
        const auto& address = uses_ipv6 ? each->ipv6_address : each->address;
        if (++roles_by_address[address] == 1) network.peers.push_back(address);
        network.ports_per_peer = std::max(network.ports_per_peer, roles_by_address[address]);
    }
    return network;
}

pairing pair_clients(const std::map<std::string, member>& members, const engine_settings& settings) {
    const auto senders = select(members, settings.senders, "--sender");
    const auto receivers = select(members, settings.receivers, "--receiver");
    pairing result{.senders = senders, .receivers = receivers};
    for (const auto* sender : senders) {
        for (const auto* receiver : receivers) {
            if (sender != receiver || !sender->is_plain()) result.pairs.push_back({sender, receiver});
        }
    }
    for (const auto& [name, each] : members) {
        if (std::ranges::count(senders, &each) + std::ranges::count(receivers, &each) > 0)
            result.involved.push_back(&each);
        result.has_plain_listener = result.has_plain_listener || each.is_plain();
    }
    const bool is_local = std::ranges::all_of(
        result.involved, [](const member* each) { return !plays(*each, {}) || is_loopback(each->info); });
    auto usual = is_local ? loopback_domains : network_domains;
    if (settings.secure) result.grant = common_grant(result.involved);
    // Off loopback, the user's own programs may be on the domains that their permissions name.
    if (const auto& grant = result.grant; grant && is_local && grant->first_domain <= grant->last_domain)
        usual = {grant->first_domain, std::clamp(usual.last, grant->first_domain, grant->last_domain)};
    result.domains = settings.domains.value_or(usual);
    return result;
}

}  // namespace iop
