#include "coordinator/engine/lab/pairing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "coordinator/engine/lab/own_configurations.hpp"
#include "coordinator/engine/lab/path_check.hpp"
#include "coordinator/engine/lab/securing.hpp"

namespace iop {
namespace {

using member_list = std::vector<const member*>;

/// Beyond this, a client is paired with only a few of its counterparts, as each pair has a path to check.
constexpr std::size_t most_partners = 8;
constexpr std::size_t enough_equal_pairs = 128;

member_list select(const std::map<std::string, member>& members, const engine_settings& settings,
                   const std::vector<std::string>& globs, std::string_view option) {
    std::set<std::string> names;
    member_list selected;
    for (const auto& [name, each] : members) {
        names.insert({name, label_in(settings, each)});
        if (globs.empty() || matches_any(globs, name) || matches_any(globs, label_in(settings, each)))
            selected.push_back(&each);
    }
    for (const auto& glob : globs) {
        if (std::ranges::none_of(names, [&](const std::string& name) { return matches_glob(glob, name); })) {
            throw input_error(fmt::format("{} matches no client: {}", option,
                                          unknown_name("client", glob, {names.begin(), names.end()})));
        }
    }
    return selected;
}

/// One for each address, and as far as it can be of one library, so that a failure is the path's.
member_list one_for_each_host(member_list clients) {
    std::erase_if(clients, [](const member* each) { return !plays(*each, {}); });
    std::map<std::string, std::set<std::string>> spread;
    for (const auto* each : clients) spread[library_name(each->info)].insert(each->info.address);
    std::ranges::stable_sort(clients, std::greater{}, [&](const member* each) {
        const auto library = library_name(each->info);
        return std::pair(spread[library].size(), library);
    });
    std::set<std::string> addresses;
    std::erase_if(clients, [&](const member* each) { return !addresses.insert(each->info.address).second; });
    return clients;
}

/// Each is of clients whose results have one name.
std::map<std::string, member_list> by_label(const member_list& clients, const engine_settings& settings) {
    std::map<std::string, member_list> groups;
    for (const auto* each : clients) groups[label_in(settings, *each)].push_back(each);
    return groups;
}

void add_equal_pairs(const member_list& senders, const member_list& receivers, pairing& target) {
    const auto first = target.pairs.size();
    std::set<std::pair<const member*, const member*>> added;
    const auto ranks = std::max(senders.size(), receivers.size());
    const auto partners = std::clamp<std::size_t>(enough_equal_pairs / ranks, 2, most_partners);
    for (std::size_t rank = 0; rank < ranks; ++rank) {
        for (std::size_t shift = 0; shift < std::min({senders.size(), receivers.size(), partners}); ++shift) {
            const auto* sender = senders[rank % senders.size()];
            const auto* receiver = receivers[(rank + shift) % receivers.size()];
            if ((sender == receiver && sender->is_plain()) || !added.emplace(sender, receiver).second) continue;
            target.equals[first].push_back(target.pairs.size());
            target.pairs.push_back({sender, receiver, first});
        }
    }
}

using route_set = std::set<std::pair<std::string, std::string>>;

/// From the client of each writer to those of its readers.
route_set routes_of(const test_case& subject) {
    std::map<std::string, std::set<std::string>> writing_nodes;
    for (const auto& each : subject.endpoints) {
        if (each.is_writer()) writing_nodes[each.spec.topic].insert(each.node);
    }
    route_set routes;
    for (const auto& each : subject.endpoints) {
        if (each.is_writer()) continue;
        for (const auto& node : writing_nodes[each.spec.topic]) routes.emplace(node, each.node);
    }
    return routes;
}

/// Leaves in `routes` those that have no pair.
std::set<std::size_t> take_pairs_of(route_set& routes, const pairing& clients) {
    std::set<std::size_t> used;
    for (std::size_t index = 0; index < clients.pairs.size(); ++index) {
        const auto& pair = clients.pairs[index];
        if (routes.erase({pair.sender->info.name, pair.receiver->info.name}) > 0) used.insert(index);
    }
    return used;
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

std::set<std::size_t> pairs_under(const test_case& subject, const pairing& clients) {
    auto routes = routes_of(subject);
    return take_pairs_of(routes, clients);
}

std::set<std::size_t> add_pairs_under(const test_case& subject, const std::map<std::string, member>& members,
                                      pairing& target) {
    auto routes = routes_of(subject);
    auto used = take_pairs_of(routes, target);
    for (const auto& [from, to] : routes) {
        used.insert(target.pairs.size());
        target.pairs.push_back({&members.at(from), &members.at(to), target.pairs.size()});
    }
    return used;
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

std::string label_in(const engine_settings& settings, const member& client) {
    return settings.pairs == pairs_kind::libraries ? library_name(client.info) : client.info.name;
}

pairing pair_clients(const std::map<std::string, member>& members, const engine_settings& settings) {
    auto senders = select(members, settings, settings.senders, "--sender");
    auto receivers = select(members, settings, settings.receivers, "--receiver");
    if (settings.pairs == pairs_kind::hosts) {
        senders = one_for_each_host(senders);
        receivers = one_for_each_host(receivers);
    }
    pairing result{.senders = senders, .receivers = receivers};
    const auto receiving = by_label(receivers, settings);
    for (const auto& [sending_label, sending] : by_label(senders, settings)) {
        for (const auto& [label, equals] : receiving) {
            const bool stays_on_host = sending.front()->info.address == equals.front()->info.address;
            if (settings.pairs != pairs_kind::hosts || !stays_on_host) add_equal_pairs(sending, equals, result);
        }
    }
    if (settings.pairs == pairs_kind::hosts && result.pairs.empty())
        throw input_error("--pairs hosts needs DDS clients on two addresses or more");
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
