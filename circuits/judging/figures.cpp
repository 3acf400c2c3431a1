#include "circuits/judging/figures.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/model/evidence/histogram.hpp"
#include "circuits/model/evidence/history.hpp"
#include "circuits/model/test_case.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

constexpr std::array reported_percentiles{1.0, 10.0, 25.0, 50.0, 75.0, 90.0, 99.0, 99.9, 99.99};

double seconds_of(duration length) { return std::chrono::duration<double>(length).count(); }

std::string clock_text(const std::optional<double>& error_us) {
    if (!error_us) return " (clock error unknown)";
    return *error_us > 0 ? fmt::format(" (clock error {:.1f} us)", *error_us) : " (one clock)";
}

/// A driver or a damaged record may give any number. Millions of these can be added up.
reading bounded(reading measured) {
    constexpr std::int64_t most = std::int64_t{1} << 40;
    for (auto* count : {&measured.samples, &measured.lost, &measured.jumps, &measured.laps}) {
        *count = std::clamp<std::int64_t>(*count, 0, most);
    }
    measured.span = std::clamp(measured.span, duration{}, duration(most));
    return measured;
}

/// What each reader took is held against what the writers of its topic wrote, so a loss at the very end counts too.
void count_losses(const test_case& subject, const history& observed, reading& total) {
    std::map<std::string, reading> totals;
    for (const auto& each : observed.observations) {
        const auto& measured = each.as<seen::figures>().measured;
        if (each.event == event_kind::totals && measured) totals[each.entity] = bounded(*measured);
    }
    std::map<std::string, std::int64_t> written;
    for (const auto& each : subject.endpoints) {
        if (each.is_writer()) written[each.spec.topic] += totals[each.spec.id].samples;
    }
    for (const auto& each : subject.endpoints) {
        if (each.is_writer() || !totals.contains(each.spec.id)) continue;
        const auto& took = totals[each.spec.id];
        total.lost += std::max(took.lost, written[each.spec.topic] - took.samples);
        total.jumps += took.jumps;
    }
}

}  // namespace

double figures::latency_us(double percent) const {
    const auto found = std::ranges::find(percentiles, percent, &std::pair<double, double>::first);
    return found == percentiles.end() ? 0 : found->second;
}

double samples_per_second(const reading& measured) {
    return measured.span > 0s ? static_cast<double>(measured.samples) / seconds_of(measured.span) : 0;
}

double gigabits_per_second(const reading& measured, std::int64_t sample_bytes) {
    return samples_per_second(measured) * static_cast<double>(sample_bytes) * 8e-9;
}

std::optional<figures> figures_of(const test_case& subject, const history& observed) {
    if (!subject.measures) return std::nullopt;
    figures result{.datatype = subject.measures->datatype,
                   .sample_bytes = subject.measures->sample_bytes,
                   .topology = subject.measures->topology};
    if (!subject.measures->is_one_way) result.clock_error_us = 0;
    histogram latencies;
    for (const auto& each : observed.observations) {
        if (each.event == event_kind::clock_error) result.clock_error_us = static_cast<double>(each.number()) / 1e3;
        const auto& measured = each.as<seen::figures>().measured;
        if (!measured) continue;
        if (each.event == event_kind::latencies) latencies.merge(measured->latencies);
        if (each.event != event_kind::interval) continue;
        const auto& interval = result.intervals.emplace_back(bounded(*measured));
        result.total.span += interval.span;
        result.total.samples += interval.samples;
        result.total.laps += interval.laps;
        result.total.longest_lap = std::max(result.total.longest_lap, interval.longest_lap);
    }
    if (result.intervals.empty()) return std::nullopt;
    count_losses(subject, observed, result.total);
    for (const double percent : reported_percentiles) {
        if (!result.datatype.empty())
            result.percentiles.emplace_back(percent, static_cast<double>(latencies.percentile(percent)) / 1e3);
    }
    return result;
}

std::string describe(const reading& measured, std::int64_t sample_bytes, const std::optional<double>& clock_error_us) {
    auto text = fmt::format("{:.3f} kS/s {:.3f} Gb/s {} lost {} jumps back", samples_per_second(measured) / 1e3,
                            gigabits_per_second(measured, sample_bytes), measured.lost, measured.jumps);
    if (measured.p90_ns > 0)
        text +=
            fmt::format(", p90 {:.1f} us{}", static_cast<double>(measured.p90_ns) / 1e3, clock_text(clock_error_us));
    return text;
}

std::vector<std::pair<std::string, std::string>> describe(const figures& measured) {
    auto lines = measured.topology;
    const auto& total = measured.total;
    lines.emplace_back("total", fmt::format("{} of {} taken in {:.3f}s", counted(total.samples, "sample"),
                                            counted(measured.sample_bytes, "byte"), seconds_of(total.span)));
    lines.emplace_back("throughput", describe(total, measured.sample_bytes, {}));
    if (measured.percentiles.empty()) {
        const auto mean = seconds_of(total.span) / static_cast<double>(std::max<std::int64_t>(total.laps, 1));
        lines.emplace_back("batches", fmt::format("{}, taking {:.3f}s on average and {:.3f}s at most", total.laps, mean,
                                                  seconds_of(total.longest_lap)));
        return lines;
    }
    std::vector<std::string> parts;
    for (const auto& [percent, latency] : measured.percentiles) {
        if (percent == 50 || percent >= 90) parts.push_back(fmt::format("p{} {:.1f}", percent, latency));
    }
    lines.emplace_back("latency", join(parts, ", ") + " us" + clock_text(measured.clock_error_us));
    return lines;
}

}  // namespace iop
