#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/causes/causes.hpp"

namespace iop {
namespace {

/// Each lead is a lower bound, so two clients on one host can seem apart by the delay of a reply.
constexpr duration least_skew = 200ms;

}  // namespace

cause find_clock_step(const host_evidence& hosts) {
    for (const auto& [name, report] : hosts.reports) {
        if (report.clock_step == 0s) continue;
        return fmt::format("the system clock on {} was set {} by {} ms during the case. Run it again", host_of(name),
                           report.clock_step > 0s ? "forward" : "back", std::chrono::abs(report.clock_step) / 1ms);
    }
    return std::nullopt;
}

cause find_clock_skew(const test_case& subject, const trial& finished) {
    const auto compares_timestamps = [](const endpoint& each) {
        return each.spec.qos.lifespan != infinite ||
               each.spec.qos.destination_order == destination_order_kind::by_source_timestamp;
    };
    const auto lead_of = [&](const std::string& client) {
        const auto lead = finished.host.clock_leads.find(client);
        return lead == finished.host.clock_leads.end() ? duration{} : lead->second;
    };
    const auto skew = std::chrono::abs(lead_of(finished.sender) - lead_of(finished.receiver));
    if (skew < least_skew || std::ranges::none_of(subject.endpoints, compares_timestamps)) return std::nullopt;
    return fmt::format(
        "the system clocks of '{}' and '{}' are {} ms apart, and this case's QoS compares their timestamps. "
        "Synchronise "
        "them",
        finished.sender, finished.receiver, skew / 1ms);
}

}  // namespace iop
