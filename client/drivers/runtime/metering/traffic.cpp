#include "client/drivers/runtime/metering/traffic.hpp"

#include "client/drivers/runtime/metering/process_usage.hpp"

namespace iop {

using std::chrono::steady_clock;

void traffic::create(dds_participant& participant, const entity& plan) {
    if (pump_.joinable()) throw input_error("'" + plan.id + "' cannot be created during a pump");
    if (plan.kind == entity_kind::writer) {
        auto& added = writers_.try_emplace(plan.id, participant, plan, log_).first->second;
        if (!plan.traffic.answers) sources_.push_back(&added);
        return;
    }
    keeps_raw_ = keeps_raw_ || plan.traffic.keeps_raw;
    const auto answering = writers_.find(plan.traffic.answer_with);
    if (answering == writers_.end() && !plan.traffic.answer_with.empty()) {
        throw input_error("'" + plan.id + "' answers with a writer that has not been created");
    }
    readers_.emplace_back(participant, plan, log_, clock_, answering == writers_.end() ? nullptr : &answering->second,
                          raw_);
}

bool traffic::perform(const step& order) {
    if (const auto* pump = order.as<action::pump>()) {
        is_priming_ = pump->number == primer_number;
        if (is_priming_) log_.record({.event = event_kind::workaround, .details = seen::note{priming_notice}});
        pump_ = std::jthread(
            [this, pump](const std::stop_token& stop) { write(pump->period, pump->number, std::nullopt, stop); });
    } else if (const auto* halt = order.as<action::halt>()) {
        pump_ = {};
        if (std::exchange(is_priming_, false)) used_before_ = own_processor_time();
        return halt->time == 0s ||
               std::ranges::all_of(writers_, [&](auto& each) { return each.second.await_acknowledgement(halt->time); });
    } else if (const auto* burst = order.as<action::burst>()) {
        write(burst->period, burst->number, burst->count, {});
    } else if (const auto* wanted = order.as<action::collect>()) {
        const bool has_all = std::ranges::all_of(readers_, [&](metered_reader& each) { return each.collect(*wanted); });
        if (wanted->number == primer_number) used_before_ = own_processor_time();
        return has_all || order.optional;
    } else if (order.is<action::restart>()) {
        histogram warm_up;
        end_interval(warm_up);
        if (keeps_raw_) raw_.restart();
    } else if (order.is<action::measure>()) {
        histogram latest;
        log_.record({.event = event_kind::interval, .details = seen::figures{end_interval(latest)}});
        latencies_.merge(latest);
    } else if (order.is<action::conclude>()) {
        conclude();
    } else if (const auto piece = raw_.next_piece(); !piece.empty()) {
        file_ = {attached_file::kind::raw_timings, std::string(piece)};
    }
    return true;
}

// A paced sample carries the time at which it was due, and a late one is made up for, so a stall shows as latency.
void traffic::write(duration period, std::optional<std::int64_t> number, std::optional<std::int64_t> turns,
                    const std::stop_token& stop) {
    const bool is_paced = period > 0s;
    const auto start = steady_clock::now();
    const auto start_ns = clock_.now();
    std::mutex unshared;
    std::condition_variable_any sleeper;
    bool is_writing = !sources_.empty();
    for (std::int64_t turn = 0; is_writing && turn != turns && !stop.stop_requested(); ++turn) {
        const std::chrono::nanoseconds due = period * turn;
        if (is_paced && steady_clock::now() < start + due) {
            for (auto* each : sources_) each->flush();
            std::unique_lock lock(unshared);
            if (sleeper.wait_until(lock, stop, start + due, [&] { return stop.stop_requested(); })) break;
        }
        for (auto* each : sources_)
            is_writing = each->write(is_paced ? start_ns + due.count() : clock_.now(), number) && is_writing;
    }
    for (auto* each : sources_) each->flush();
}

reading traffic::end_interval(histogram& latencies) {
    reading counts;
    for (auto& each : readers_) each.take_interval(counts, latencies);
    const auto now = steady_clock::now();
    counts.span = std::chrono::duration_cast<duration>(now - std::exchange(interval_start_, now));
    counts.p90_ns = latencies.percentile(90);
    return counts;
}

void traffic::conclude() {
    for (auto& [id, each] : writers_) each.record_totals();
    for (auto& each : readers_) each.record_totals();
    const reading whole{.latencies = latencies_.sparse(),
                        .processor_time = own_processor_time() - used_before_,
                        .peak_bytes = own_peak_bytes()};
    log_.record({.event = event_kind::latencies, .details = seen::figures{whole}});
}

}  // namespace iop
