#include "client/drivers/runtime/metering/metered_reader.hpp"

#include <fmt/core.h>

#include <utility>

#include "client/drivers/runtime/scheduler.hpp"

namespace iop {

metered_reader::metered_reader(dds_participant& participant, const entity& plan, observation_log& log,
                               shared_clock clock, metered_writer* answering, raw_timings& raw)
    : status_recorder(plan, log),
      clock_(clock),
      answering_(answering),
      raw_(raw),
      dds_(participant.create_reader(plan, *this)) {
    if (plan.traffic.has_thread)
        thread_ = std::jthread([this](const std::stop_token& stop) { take_on_own_thread(stop); });
}

metered_reader::~metered_reader() { is_ending_ = true; }

// A listener must not wait for another thread that is taking, so that thread takes once more instead.
void metered_reader::on_data_available(dds_reader& reader) {
    if (announced_++ > 0) return;
    if (plan_.traffic.has_thread) {
        const std::scoped_lock lock(mutex_);
        changed_.notify_all();
    } else {
        take_from(reader);
    }
}

void metered_reader::take_on_own_thread(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    while (changed_.wait(lock, stop, [this] { return announced_ > 0; }) && !stop.stop_requested()) {
        lock.unlock();
        take_from(*dds_);
        lock.lock();
    }
}

void metered_reader::take_from(dds_reader& reader) {
    for (int seen = announced_; seen > 0; seen = announced_ -= seen) {
        try {
            reader.take(sink_);
        } catch (const library_error& error) {
            log_.fail(fmt::format("'{}' could not take: {}", plan_.id, error.what()));
        }
    }
}

void metered_reader::on_sample(sample taken) {
    if (!taken.has_data || is_ending_) return;
    if (plan_.model) taken.number = code_.number_of(taken.due_ns);
    if (taken.due_ns == 0) taken.due_ns = time_in_payload(taken.payload);
    if (plan_.read_period > 0s && taken.number > 0) {
        std::this_thread::sleep_until(next_take_);
        next_take_ = next_turn(next_take_, plan_.read_period);
    }
    const auto now = taken.due_ns == 0 ? 0 : clock_.now();
    const auto latency = (now - taken.due_ns) / (plan_.traffic.ends_round_trip ? 2 : 1);
    std::unique_lock lock(mutex_);
    const bool is_counted = meter_.count(taken.key, taken.number);
    if (is_counted && taken.due_ns != 0) {
        latencies_.add(latency);
        has_latencies_ = true;
    }
    if (!is_counted || meter_.totals().samples == owed_) changed_.notify_all();
    const bool is_early_close =
        taken.number == closing_number && meter_.progress(closing_number) < plan_.traffic.sources;
    lock.unlock();
    if (answering_ != nullptr && !is_early_close) answer(taken, is_counted, now);
    if (is_counted && plan_.traffic.keeps_raw) raw_.add(taken.due_ns, latency);
}

void metered_reader::answer(const sample& taken, bool is_counted, std::int64_t now_ns) {
    if (!plan_.traffic.ends_round_trip) {
        answering_->write(taken.due_ns, is_counted ? std::nullopt : std::optional(taken.number));
    } else if (is_counted) {
        answering_->write(now_ns, std::nullopt);
    }
    answering_->flush();
}

bool metered_reader::collect(const action::collect& order) {
    std::unique_lock lock(mutex_);
    if (!order.number) owed_ += order.count * plan_.traffic.fan_in;
    const auto target = order.number ? plan_.traffic.sources : owed_;
    const auto activity = [&] { return meter_.totals().samples + meter_.progress(order.number); };
    for (auto before = std::int64_t{-1}; std::exchange(before, activity()) != activity();) {
        if (changed_.wait_for(lock, order.time, [&] { return meter_.progress(order.number) >= target; })) return true;
    }
    const auto* what = !order.number                    ? "its batch"
                       : order.number == closing_number ? "its writers' last samples"
                                                        : "a first sample from each writer";
    log_.record({.entity = plan_.id,
                 .event = event_kind::timed_out,
                 .details = seen::shortfall{what, meter_.progress(order.number), target}});
    return false;
}

void metered_reader::take_interval(reading& counts, histogram& latencies) {
    const std::scoped_lock lock(mutex_);
    const auto& now = meter_.totals();
    counts.samples += now.samples - reported_.samples;
    counts.lost += now.lost - reported_.lost;
    counts.jumps += now.jumps;
    reported_ = now;
    if (std::exchange(has_latencies_, false)) latencies.merge(std::exchange(latencies_, {}));
}

void metered_reader::record_totals() {
    const std::scoped_lock lock(mutex_);
    log_.record({.entity = plan_.id, .event = event_kind::totals, .details = seen::figures{meter_.totals()}});
}

}  // namespace iop
