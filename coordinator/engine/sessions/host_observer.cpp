#include "coordinator/engine/sessions/host_observer.hpp"

#include <algorithm>

#include "circuits/judging/causes/starvation.hpp"
#include "control/protocol/role_wire.hpp"
#include "support/json/json_fields.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

constexpr std::size_t max_report_size = 16U << 10U;
/// Keeps sums and differences of a peer's times from overflowing.
constexpr duration farthest_time = infinite / 4;

void keep_farther(duration& kept, duration other) {
    other = std::clamp(other, -farthest_time, farthest_time);
    if (std::chrono::abs(other) > std::chrono::abs(kept)) kept = other;
}

/// A client's roles see the same host for nearly the same time, so their counts are not added.
void merge(host_report& all, host_report more) {
    const auto keep_larger = [](std::int64_t& kept, std::int64_t other) { kept = std::max(kept, other); };
    drop_counters::members(
        [&](const char* /*name*/, auto counter) { keep_larger(all.counted.*counter, more.counted.*counter); });
    keep_larger(all.reassembly_memory, more.reassembly_memory);
    keep_larger(all.reassembly_limit, more.reassembly_limit);
    keep_larger(all.socket_drops, more.socket_drops);
    // The latest counts: a datagram that was on its way at an earlier reply has been completed since.
    all.reassembly_growth = more.reassembly_growth;
    keep_farther(all.clock_step, more.clock_step);
    all.shortages.merge(more.shortages);
    all.limits.merge(more.limits);
}

}  // namespace

host_observer::host_observer(const run_channel& channel) : channel_(channel) { look(); }

void host_observer::on_reply(const std::string& client, const control_message& reply, duration asked) {
    constexpr std::int64_t longest_stall_ms = 24h / 1ms;
    note_stall(client, 1ms * std::clamp<std::int64_t>(reply.integer(header::stall).value_or(0), 0, longest_stall_ms));
    if (const auto told = reply.integer(header::client_time)) {
        note_clock(client, asked, std::chrono::duration_cast<duration>(clock_time(*told)));
    }
    const auto report = reply.text(header::host);
    if (report.size() > max_report_size) throw input_error("its HOST is too long");
    if (!report.empty()) merge(evidence_.reports[client], from_json_text<host_report>(report));
}

void host_observer::on_round(const std::string& client, const control_message& reply, duration taken) {
    const auto worked = reply.integer(header::worked);
    if (!worked || *worked < 0 || *worked > taken / 1ms) return;
    if (const auto transit = taken - *worked * 1ms; transit >= longest_transit)
        note_stall(std::string(held_messages_prefix) + client, transit);
}

/// The client read its clock between the request and the reply, so only what lies outside those is a lead.
void host_observer::note_clock(const std::string& client, duration asked, duration told) {
    const auto answered = channel_.io().wall_time();
    const auto lead = told - std::clamp(told, std::min(asked, answered), answered);
    if (std::chrono::abs(lead) >= least_clock_step) keep_farther(evidence_.clock_leads[client], lead);
}

void host_observer::on_tick() {
    if (!channel_.is_connected()) stalls_[broker_host] += tick_period;
}

void host_observer::look() {
    note_stall(coordinator_host, channel_.stall());
    note_stall(broker_host, channel_.broker_silence());
    auto& io = channel_.io();
    const auto before = io.steady_time();
    const auto wall = io.wall_time();
    clock_.on_reading(before, wall, io.steady_time());
    if (std::chrono::abs(clock_.farthest()) >= least_clock_step) {
        evidence_.reports[coordinator_host].clock_step = clock_.farthest();
    }
}

void host_observer::note_stall(const std::string& host, duration length) {
    if (length >= tick_period) stalls_[host] = std::max(stalls_[host], length);
}

}  // namespace iop
