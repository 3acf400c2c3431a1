#include "coordinator/engine/scheduling/link_budget.hpp"

#include <algorithm>

#include "support/network/tcp.hpp"

namespace iop {
namespace {

/// 10 Mbit/s.
constexpr double rate_until_measured = 1.25e6;
/// What a circuit's participants and control messages put in a link's queue.
constexpr std::int64_t bytes_of_any_circuit = 24'000;
/// With less, a circuit's time is that of its setting up.
constexpr std::int64_t least_measurable_bytes = 2'000'000;

std::int64_t weight_of(const link_budget::share& wanted) {
    return wanted.volume.in_flight * (longest_queue_time / longest_burst_time) + bytes_of_any_circuit;
}

}  // namespace

link_budget::route link_budget::route_between(const std::string& sender, const std::string& receiver,
                                              transport_kind transport) {
    if (transport == transport_kind::none || (transport == transport_kind::dds && sender == receiver)) return {};
    route hosts{sender, receiver};
    std::erase_if(hosts, [](const std::string& address) { return address.empty() || is_loopback(address); });
    return hosts;
}

double link_budget::rate_of(const route& hosts) const {
    auto rate = std::numeric_limits<double>::infinity();
    for (const auto& address : hosts) {
        const auto found = links_.find(address);
        const auto measured = found == links_.end() ? std::nullopt : found->second.measured_rate;
        rate = std::min(rate, measured.value_or(rate_until_measured));
    }
    return rate;
}

bool link_budget::admits(const share& wanted) const {
    return std::ranges::all_of(wanted.hosts, [&](const std::string& address) {
        const auto found = links_.find(address);
        if (found == links_.end() || found->second.in_flight == 0) return true;
        return transfer_time(found->second.in_flight + weight_of(wanted), rate_of({address})) <= longest_queue_time;
    });
}

void link_budget::take(const share& wanted) {
    for (const auto& address : wanted.hosts) links_[address].in_flight += weight_of(wanted);
}

void link_budget::give_back(const share& taken, std::optional<duration> elapsed) {
    for (const auto& address : taken.hosts) {
        auto& used = links_.at(address);
        used.in_flight -= weight_of(taken);
        if (!elapsed || *elapsed <= 0s || taken.volume.total < least_measurable_bytes) continue;
        const auto rate = static_cast<double>(taken.volume.total) / std::chrono::duration<double>(*elapsed).count();
        used.measured_rate = std::max(used.measured_rate.value_or(0), rate);
    }
}

}  // namespace iop
