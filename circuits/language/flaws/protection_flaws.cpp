#include <fmt/core.h>

#include <algorithm>

#include "circuits/language/flaws/flaws.hpp"

namespace iop {
namespace {

/// A shorter one could be in a packet by chance.
constexpr std::size_t shortest_marker = 8;
/// Its middle is then in the payload, whatever the key and the signature take.
constexpr std::int64_t shortest_payload_to_aim_at = 256;

std::string why_no_marker(const expected::marker& promise, const endpoint& writer) {
    if (promise.in == expected::marker_place::payload)
        return writer.spec.bytes < shortest_payload_to_aim_at || writer.spec.is_shape()
                   ? fmt::format("a Blob or Keyless of {} bytes or more", shortest_payload_to_aim_at)
                   : "";
    const auto& text = promise.in == expected::marker_place::key ? writer.key : writer.spec.topic;
    return text.size() < shortest_marker
               ? fmt::format("a {} of {} characters or more", name_of(promise.in), shortest_marker)
               : "";
}

void inspect_packet_promise(const expectation& promise, test_case& target) {
    if (const auto* marker = promise.as<expected::marker>()) {
        if (const auto wanted = why_no_marker(*marker, target.endpoint_named(marker->entity)); !wanted.empty())
            target.add_flaw(promise.place, fmt::format("<marker> needs '{}' to have {}", marker->entity, wanted));
    }
    if (const auto* way = promise.as<expected::travels>()) {
        if (way->over != target.over && (way->over != carrier_kind::udp || target.over != carrier_kind::shared_memory))
            target.add_flaw(promise.place, fmt::format("nothing can travel over {} in a case that is over {}",
                                                       name_of(way->over), name_of(target.over)));
    }
    if (promise.is<expected::introduced>() && target.discovery_server() == nullptr)
        target.add_flaw(promise.place, "<introduced> needs a participant that is a discovery_server");
}

}  // namespace

void find_identity_flaws(const element& source, const participant& declared, test_case& target) {
    const auto& identity = declared.identity;
    if (!target.security && identity != identity_settings{})
        target.add_flaw(source.place, "certificates and permissions have no effect without <security>");
    if (identity.certificate == certificate_kind::none && identity != identity_settings{certificate_kind::none})
        target.add_flaw(source.place, "permissions have no effect without a certificate");
    if (identity.rules.empty() && source.attributes.contains("otherwise"))
        target.add_flaw(source.place, "'otherwise' has no effect without an <allow> or a <deny>");
    if (declared.is_discovery_server && target.discovery_server() != nullptr)
        target.add_flaw(source.place, "a case has at most one discovery_server");
    if (declared.is_discovery_server && target.over == carrier_kind::tcp)
        target.add_flaw(source.place, "a discovery_server is reached over UDP");
}

void find_protection_flaws(test_case& target) {
    for (const auto* each : target.promises()) inspect_packet_promise(*each, target);
    for (const auto* each : target.steps<action::tamper>()) {
        if (target.endpoint_named(each->entity).spec.bytes < shortest_payload_to_aim_at)
            target.add_flaw({},
                            fmt::format("<tamper> needs a payload of {} bytes or more", shortest_payload_to_aim_at));
    }
    const bool has_twin = !target.all<expected::of_samples>().empty();
    if (target.security && !target.all<expected::refused>().empty() && !has_twin)
        target.add_flaw({}, "a refusal proves something only beside a permitted twin; expect the samples of one");
}

}  // namespace iop
