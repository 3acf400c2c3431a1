#include "control/clock/clock_synchroniser.hpp"

#include <algorithm>

namespace iop {

clock_synchroniser::clock_synchroniser(clock_line& line, clock_settings settings)
    : line_(line), settings_(settings), pause_(settings.first_pause) {}

std::optional<clock_estimate> clock_synchroniser::on_tick(span now) {
    if (current_) return proceed(now, *current_);
    if (now < next_measurement_) return std::nullopt;
    current_ = measurement{.began = now, .broker_rests_until = udp_worked_ ? now + settings_.probe_timeout : now};
    return proceed(now, *current_);
}

std::optional<clock_estimate> clock_synchroniser::on_answer(span now, std::int64_t probe, clock_time client_time,
                                                            clock_time arrived) {
    if (!current_) return std::nullopt;
    auto& current = *current_;
    const auto answered = current.open.extract(probe);
    if (answered.empty()) return std::nullopt;
    const auto [method, asked] = answered.mapped();
    current.by(method).samples.push_back({asked, client_time, arrived});
    const auto is_same_way = [way = method](const auto& each) { return each.second.method == way; };
    // Only the newest probe's answer prompts the next, or each late answer would start a series of its own.
    if (std::none_of(current.open.upper_bound(probe), current.open.end(), is_same_way)) {
        current.by(method).next_probe = now;
    }
    // The broker's series goes on until UDP answers, and rests while it does. So a blocked port costs no wait at all.
    if (method == clock_method::udp || settings_.policy == clock_policy::udp) {
        current.broker_rests_until = now + settings_.probe_timeout;
    }
    return proceed(now, current);
}

std::optional<clock_estimate> clock_synchroniser::proceed(span now, measurement& current) {
    const auto over_broker = settings_.policy == clock_policy::udp ? 0 : current.broker.samples.size();
    const auto most = std::max(over_broker, current.udp.samples.size());
    const auto limit = most > 0 ? settings_.soft_deadline : settings_.deadline;
    if (most >= settings_.samples || now - current.began >= limit) return conclude(now, current);
    if (settings_.policy != clock_policy::broker && line_.knows_udp_port()) {
        probe_if_due(now, current, clock_method::udp);
    }
    if (now >= current.broker_rests_until) probe_if_due(now, current, clock_method::broker);
    return std::nullopt;
}

void clock_synchroniser::probe_if_due(span now, measurement& current, clock_method method) {
    if (now < current.by(method).next_probe) return;
    current.by(method).next_probe = now + settings_.probe_timeout;
    auto& probe = current.open[++last_probe_];
    probe = {method, line_.read_clock()};
    line_.ask(method, last_probe_);
}

std::optional<clock_estimate> clock_synchroniser::conclude(span now, const measurement& current) {
    auto best = estimate_clock(current.udp.samples, clock_method::udp);
    udp_worked_ = current.udp.samples.size() >= settings_.samples;
    if (settings_.policy != clock_policy::udp && !(best && udp_worked_)) {
        const auto other = estimate_clock(current.broker.samples, clock_method::broker);
        if (other && (!best || other->bound < best->bound)) best = other;
    }
    current_.reset();
    next_measurement_ = now + pause_ + (has_tried_ ? span{} : settings_.stagger);
    has_tried_ = true;
    pause_ = std::min(2 * pause_, settings_.longest_pause);
    return best;
}

}  // namespace iop
