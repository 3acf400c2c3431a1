#include "circuits/model/role.hpp"

#include <arpa/inet.h>
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "circuits/model/settings/impairment.hpp"
#include "circuits/model/settings/policies.hpp"
#include "circuits/types/values/values.hpp"

namespace iop {
namespace {

void require(bool holds, const std::string& complaint) {
    if (!holds) throw input_error(printable(complaint.substr(0, 300)));
}

void validate_name(std::string_view what, const std::string& name) {
    require(is_plain_word(name, "_-") && name.size() <= 200,
            fmt::format("{} '{}' must be 1 to 200 letters, digits, '_' or '-'", what, name));
}

void validate_address(const std::string& address, bool is_ipv6) {
    in6_addr parsed{};
    require(is_plain_word(address, ".:") && inet_pton(is_ipv6 ? AF_INET6 : AF_INET, address.c_str(), &parsed) == 1,
            fmt::format("'{}' is not an IPv{} address", address, is_ipv6 ? 6 : 4));
}

void validate(const network_settings& network) {
    validate_address(network.address, network.is_ipv6());
    for (const auto& each : network.peers) validate_address(each, network.is_ipv6());
    require(network.ports_per_peer >= 1 && network.ports_per_peer <= 119, "ports_per_peer must be 1 to 119");
    require(network.tcp_place >= 0 && network.tcp_place < std::max(network.tcp_roles, 1) && network.tcp_roles >= 0 &&
                network.tcp_roles <= 119,
            "tcp_roles must be 0 to 119, and tcp_place below that");
}

}  // namespace

void validate(const entity& candidate) {
    validate_name("the id", candidate.id);
    require(is_plain_word(candidate.topic, "_-/") && candidate.topic.size() <= 200,
            fmt::format("the topic '{}' must be 1 to 200 letters, digits, '_', '-' or '/'", candidate.topic));
    require(candidate.domain >= 0 && candidate.domain <= highest_domain,
            fmt::format("domain {} is outside 0 to {}", candidate.domain, highest_domain));
    if (!candidate.key_filter.empty()) validate_name("the key_filter", candidate.key_filter);
    require(candidate.filter.size() <= 1000, "a filter is at most 1000 bytes long");
    require(candidate.filter.empty() || candidate.key_filter.empty(),
            "a reader has a filter or a key_filter, not both");
    validate_filter_parameters(candidate.filter_parameters);
    require(candidate.bytes >= 0 && candidate.bytes <= max_payload_bytes,
            fmt::format("a payload is 0 to {} bytes long", max_payload_bytes));
    if (!candidate.values.empty()) require_values(candidate.values);
    if (candidate.model) {
        validate(*candidate.model);
        require(candidate.model->name == candidate.type, "a type and its model have the same name");
    }
    for (const auto& policy : candidate.qos.library_defaults) require_policy(policy);
    require(candidate.amqp.prefetch >= 0, "a prefetch must be positive, or 0 for no bound");
    const auto& typing = candidate.typing;
    require(typing.type_name.empty() || (is_plain_word(typing.type_name, "_:") && typing.type_name.size() <= 200),
            "a type_name is at most 200 letters, digits, '_' or ':'");
    require(candidate.kind == entity_kind::reader || !typing.sets_consistency(),
            "type consistency is a policy of readers, not of writers");
    require(typing.consistency != consistency_kind::unannounced || !typing.sets_consistency(),
            "a reader whose consistency is unannounced sets none of its flags");
    const auto& qos = candidate.qos;
    require(qos.depth > 0 && qos.service_depth > 0 && candidate.topic_qos.value_or(qos).service_depth > 0,
            "a history depth must be at least 1");
    require(qos.max_samples >= 0 && qos.max_instances >= 0 && qos.max_samples_per_instance >= 0,
            "a resource limit must be positive, or 0 for unlimited");
}

bool role::has_own_types() const {
    return !to_compile.empty() ||
           std::ranges::any_of(entities, [](const entity& each) { return each.model.has_value(); });
}

bool role::shares_memory() const {
    return std::ranges::any_of(entities, [](const entity& each) { return each.traffic.shared_memory; });
}

bool role::is_secure() const {
    return std::ranges::any_of(participants, [](const participant_plan& each) { return each.security.has_value(); });
}

void validate(const role& candidate) {
    validate_name("the circuit", candidate.circuit);
    validate_name("the role", candidate.name);
    validate(candidate.network);
    for (const auto& participant : candidate.participants) {
        require(participant.domain >= 0 && participant.domain <= highest_domain,
                "a participant's domain does not exist");
        require(participant.lease >= 0s && participant.lease <= 24h, "a participant's lease is at most a day");
    }
    std::map<std::string, entity_kind> kinds;
    for (const auto& each : candidate.entities) {
        validate(each);
        require(kinds.emplace(each.id, each.kind).second, fmt::format("two entities are called '{}'", each.id));
        require(std::ranges::count(candidate.participants, each.domain, &participant_plan::domain) == 1,
                fmt::format("'{}' needs exactly one participant on domain {}", each.id, each.domain));
    }
    for (const auto& each : candidate.to_compile) validate(each);
    constexpr duration century = 24h * 365 * 100;
    require(candidate.clock_offset > -century && candidate.clock_offset < century,
            "a clock_offset is less than a century");
    if (candidate.link) (void)parse_impairment(candidate.link->network);
    std::size_t drops = 0;
    for (const auto& round : candidate.rounds) {
        for (const auto& each : round) {
            drops += each.is<action::drop, action::tamper>() ? 1 : 0;
            require(drops <= max_drops_per_role, "a role has too many drop steps");
            require(each.is_for_client() == round.front().is_for_client(), "a round is the client's or the driver's");
            require(candidate.link || !each.is<action::link_call>(), "a step needs a link, and the role has none");
            const auto kind = kinds.find(each.entity);
            require(each.is<action::join, action::compile>() || kind != kinds.end(),
                    fmt::format("a step names '{}', which is not in the role", each.entity));
            validate(each, kind == kinds.end() ? entity_kind::writer : kind->second);
        }
    }
}

}  // namespace iop
