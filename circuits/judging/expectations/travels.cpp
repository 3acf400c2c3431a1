#include <fmt/core.h>

#include <utility>

#include "circuits/judging/checks/packet_checks.hpp"

namespace iop::expected {

/// A sample of the writer arrived, and its process sent samples in no other way. What no socket has carried went
/// through shared memory.
findings travels::check(const test_case& subject, const history& observed) const {
    const auto link = observed.links.find(subject.endpoint_named(entity).role);
    if (link == observed.links.end() || !has_delivered(entity, subject, observed))
        return no_evidence(entity, "no sample of " + entity + " arrived, so none shows its way");
    const auto& sent = link->second;
    std::map<carrier_kind, std::int64_t> others{{carrier_kind::udp, sent.with_samples - sent.with_samples_over_ipv6},
                                                {carrier_kind::udp6, sent.with_samples_over_ipv6},
                                                {carrier_kind::tcp, sent.with_samples_over_tcp}};
    // Clients that have IPv6 alone use that for `udp`.
    if (over == carrier_kind::udp) others[over] += std::exchange(others[carrier_kind::udp6], 0);
    const auto as_promised = std::exchange(others[over], 0);
    for (const auto& [way, count] : others) {
        if (count > 0)
            return {{entity + ".wrong-way", fmt::format("the process of {} sent {} with samples over {}", entity,
                                                        counted(count, "message"), name_of(way))}};
    }
    if (as_promised > 0 || over == carrier_kind::shared_memory) return {};
    return {{entity + ".wrong-way", "the samples of " + entity + " arrived, and no socket has carried them"}};
}

std::string travels::wording(const test_case& /*subject*/) const {
    return fmt::format("the samples of {} travel over {} alone", entity, name_of(over));
}

}  // namespace iop::expected
