#include "coordinator/engine/lab/clock_keeper.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {
namespace {

/// A tick of the engine, and longer than a measurement on a local network.
constexpr duration stagger_step = 50ms;
/// In this time two clocks drift apart by 250 us at most, and usually by a tenth of that.
constexpr duration following_period = 500ms;
/// More would queue behind each other, and miss their deadlines.
constexpr std::ptrdiff_t most_first_measurements = 32;
/// Beyond this the pauses grow with the lab, so that its clocks take a fixed share of the coordinator's time.
constexpr duration::rep clients_at_full_rate = 100;

}  // namespace

clock_keeper::client_clock::client_clock(run_channel& line, const member& subject, const clock_settings& settings)
    : channel(line),
      client(subject),
      wants_udp(settings.policy != clock_policy::broker),
      synchroniser(*this, settings) {}

void clock_keeper::client_clock::ask(clock_method method, std::int64_t probe) {
    if (method == clock_method::broker) {
        channel.send(client.key, {.type = control_type::clock_synch,
                                  .headers = {{header::probe, probe}, {header::wants_udp, wants_udp}},
                                  .correlation_id = "clock"});
    } else if (port) {
        channel.io().send_datagram(port->endpoint, to_bytes({.token = port->token, .probe = probe}));
    }
}

clock_keeper::clock_keeper(run_channel& channel, roster& clients, clock_settings settings)
    : channel_(channel), roster_(clients), settings_(settings) {}

void clock_keeper::admit_members() {
    const auto& members = roster_.members();
    if (members_admitted_ == members.size()) return;
    auto room = most_first_measurements - count_unsettled();
    const auto slower = std::max<duration::rep>(std::ssize(members) / clients_at_full_rate, 1);
    for (const auto& [name, each] : members) {
        if (room <= 0) return;
        if (each.is_plain() || clocks_.contains(name)) continue;
        --room;
        auto own = settings_;
        own.first_pause *= slower;
        own.longest_pause *= slower;
        own.stagger = stagger_step * static_cast<duration::rep>(clocks_.size()) % own.longest_pause;
        auto& added = clocks_.try_emplace(name, channel_, each, own).first->second;
        take(added, added.synchroniser.on_tick(channel_.now()));
    }
    members_admitted_ = members.size();
}

void clock_keeper::on_tick() {
    admit_members();
    const bool follows = channel_.now() >= next_following_;
    if (follows) next_following_ = channel_.now() + following_period;
    for (auto& [name, clock] : clocks_) {
        if (!clock.client.lost.empty()) continue;
        if (channel_.is_connected()) take(clock, clock.synchroniser.on_tick(channel_.now()));
        if (follows) follow(clock);
    }
}

void clock_keeper::on_answer(const control_message& message, clock_time arrived) {
    const auto found = clocks_.find(message.text(header::client_name));
    if (found == clocks_.end()) return;
    auto& clock = found->second;
    const auto answer = read_time_answer(message);
    if (!answer) return channel_.io().log(found->first, "dropped a CLOCK_SYNCH with no PROBE or no plausible time");
    if (answer->port) {
        if (clock.port) by_token_.erase(clock.port->token);
        clock.port = answer->port;
        by_token_[answer->port->token] = &clock;
    }
    take(clock, clock.synchroniser.on_answer(channel_.now(), answer->probe, answer->client_time, arrived));
}

void clock_keeper::on_datagram(std::string_view bytes, clock_time arrived) {
    const auto answer = read_time_datagram(bytes);
    if (!answer || !answer->client_time) return;
    const auto found = by_token_.find(answer->token);
    if (found == by_token_.end() || !found->second->client.lost.empty()) return;
    auto& clock = *found->second;
    take(clock, clock.synchroniser.on_answer(channel_.now(), answer->probe, *answer->client_time, arrived));
}

void clock_keeper::take(client_clock& clock, const std::optional<clock_estimate>& measured) {
    if (!measured) return;
    const auto change = clock.track.add(*measured);
    if (change == clock_track::change::none) return;
    follow(clock);
    if (!is_reporting_) return;
    const auto& name = clock.client.info.name;
    channel_.io().on_clock(name, *measured);
    if (change == clock_track::change::jumped) {
        channel_.io().on_warning(
            fmt::format("the clock of '{}' or of the coordinator was set during the run, so the times of the cases "
                        "that ran just then may be wrong",
                        name));
    }
}

void clock_keeper::follow(const client_clock& clock) {
    if (clock.track.estimates().empty()) return;
    const auto offset = clock.track.at(channel_.io().precise_wall_time()).offset;
    // An offset that the measurement allows stays, so that noise neither shakes a timeline nor parts clients that
    // share the coordinator's clock.
    const auto bound = clock.track.estimates().back().bound;
    const bool stays = std::chrono::abs(offset - clock.client.clock_offset) <= bound;
    const auto used = stays ? clock.client.clock_offset : std::chrono::round<duration>(offset);
    roster_.set_clock(clock.client.info.name, used, bound + std::chrono::abs(offset - used));
}

std::ptrdiff_t clock_keeper::count_unsettled() const {
    return std::ranges::count_if(clocks_, [](const auto& each) {
        return !each.second.synchroniser.has_tried() && each.second.client.lost.empty();
    });
}

bool clock_keeper::is_settled() const {
    return members_admitted_ == roster_.members().size() && count_unsettled() == 0;
}

void clock_keeper::begin_reporting() {
    is_reporting_ = true;
    for (const auto& [name, clock] : clocks_) {
        for (const auto& each : clock.track.estimates()) channel_.io().on_clock(name, each);
        if (!clock.track.estimates().empty() || !clock.client.lost.empty()) continue;
        channel_.io().on_warning(
            fmt::format("'{}' did not tell its time within {}, so its clock is taken as right until it does", name,
                        format_duration(settings_.deadline)));
    }
}

const clock_track* clock_keeper::track_of(const std::string& name) const {
    const auto found = clocks_.find(name);
    return found == clocks_.end() || found->second.track.estimates().empty() ? nullptr : &found->second.track;
}

}  // namespace iop
