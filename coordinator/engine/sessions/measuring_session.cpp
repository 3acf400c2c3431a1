#include "coordinator/engine/sessions/measuring_session.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "circuits/judging/figures.hpp"

namespace iop {

void measuring_session::assign(player& target, control_message assignment) {
    target.part.script.clock_offset = target.host->clock_offset;
    circuit_session::assign(target, std::move(assignment));
}

void measuring_session::take_evidence(player& source, role_report report) {
    for (const auto& each : report.observations) {
        const auto& measured = each.as<seen::figures>().measured;
        if (each.event == event_kind::interval && measured) add_to_lap(*measured);
    }
    std::erase_if(report.observations, [](const observation& each) { return each.event == event_kind::interval; });
    if (plan_.fetches_raw && report.file) keep_raw_timings(report.file->bytes);
    circuit_session::take_evidence(source, std::move(report));
}

void measuring_session::add_to_lap(const reading& measured) {
    constexpr std::int64_t most = std::int64_t{1} << 40;
    const auto bounded = [&](std::int64_t count) { return std::clamp<std::int64_t>(count, 0, most); };
    pending_.samples += bounded(measured.samples);
    pending_.lost += bounded(measured.lost);
    pending_.p90_ns = std::max(pending_.p90_ns, measured.p90_ns);
    lap_jumps_ += bounded(measured.jumps);
    lap_span_ = duration(bounded(measured.span.count()));
}

void measuring_session::keep_raw_timings(const std::string& bytes) {
    constexpr std::size_t max_raw_bytes = 160'000'000;
    raw_bytes_ += bytes.size();
    if (raw_bytes_ > max_raw_bytes) throw input_error("its raw timings are too many");
    channel().io().on_attachment(fmt::format("raw/{:.120}.{}.bin", case_name(), pair_name("--")), bytes);
    has_more_raw_ = true;
}

std::size_t measuring_session::choose_round(std::size_t due) {
    renew_deadline();
    if (std::exchange(has_more_raw_, false)) --due;
    const auto now = channel().io().steady_time();
    const auto first = plan_.loop_begin + 1;
    if (due == first) started_ = lap_started_ = now;
    if (due != plan_.loop_end + 1) return due;

    const auto lap = now - std::exchange(lap_started_, now);
    // A benchmark's reader times itself. A batch lasts until every reader has reported.
    pending_.span += plan_.datatype.empty() ? lap : lap_span_;
    pending_.longest_lap = std::max(pending_.longest_lap, lap);
    pending_.jumps = std::exchange(lap_jumps_, 0);
    ++pending_.laps;
    const bool is_over = is_winding_down_ || now - started_ >= plan_.length;
    if (is_over || pending_.span >= plan_.report_interval) report_interval(std::exchange(pending_, {}));
    return is_over ? due : first;
}

void measuring_session::report_interval(const reading& finished) {
    const auto at = since_start();
    observe({.at = at, .event = event_kind::interval, .details = seen::figures{finished}});
    const auto error = plan_.is_one_way ? clock_error() : 0ns;
    if (plan_.is_one_way && error > worst_clock_error_) {
        worst_clock_error_ = error;
        observe(
            {.at = at, .event = event_kind::clock_error, .details = seen::note{.number = error.value_or(0ns).count()}});
    }
    const auto error_us = error ? std::optional(static_cast<double>(error->count()) / 1e3) : std::nullopt;
    if (plan_.times_discovery) return;
    channel().io().on_interval(
        fmt::format("{}{} {:5.1f}s {}", case_name(), plan_.datatype.empty() ? "" : " " + pair_name(" -> "),
                    static_cast<double>(at / 1ms) / 1e3, describe(finished, plan_.sample_bytes, error_us)));
}

/// The roles keep the offsets that they began with, so what their clocks have drifted since is an error too.
std::optional<std::chrono::nanoseconds> measuring_session::clock_error() {
    std::map<const member*, std::chrono::nanoseconds> errors;
    for (const auto& each : players()) errors[each.host] = 0ns;
    if (errors.size() == 1) return 0ns;
    for (const auto& each : players()) {
        if (!each.host->clock_error) return std::nullopt;
        errors[each.host] =
            *each.host->clock_error + std::chrono::abs(each.host->clock_offset - each.part.script.clock_offset);
    }
    // A sample passes two of the clocks.
    auto worst = 0ns;
    auto second = 0ns;
    for (const auto& [host, error] : errors) {
        second = std::max(second, std::min(worst, error));
        worst = std::max(worst, error);
    }
    return worst + second;
}

std::string measuring_session::pair_name(std::string_view separator) {
    return fmt::format("{}{}{}", players().front().host->info.name, separator, players().back().host->info.name);
}

}  // namespace iop
