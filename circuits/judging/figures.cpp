#include "circuits/judging/figures.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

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

std::map<std::string, reading> totals_in(const history& observed) {
    std::map<std::string, reading> totals;
    for (const auto& each : observed.observations) {
        const auto& measured = each.as<seen::figures>().measured;
        if (each.event == event_kind::totals && measured) totals[each.entity] = bounded(*measured);
    }
    return totals;
}

/// What each reader took is held against what the writers of its topic wrote, so a loss at the very end counts too.
void count_losses(const test_case& subject, std::map<std::string, reading>& totals, figures& target) {
    auto& total = target.total;
    std::int64_t owed = 0;
    std::map<std::string, std::int64_t> written;
    for (const auto& each : subject.endpoints) {
        if (each.is_writer()) written[each.spec.topic] += totals[each.spec.id].samples;
    }
    for (const auto& each : subject.endpoints) {
        if (each.is_writer() || !totals.contains(each.spec.id)) continue;
        const auto& took = totals[each.spec.id];
        total.lost += std::max(took.lost, written[each.spec.topic] - took.samples);
        total.jumps += took.jumps;
        owed += written[each.spec.topic];
    }
    if (subject.measures && subject.measures->is_best_effort && owed > 0)
        target.lost_percent = 100 * static_cast<double>(total.lost) / static_cast<double>(owed);
}

std::optional<end_usage> usage_of(side where, const test_case& subject, const history& observed,
                                  std::map<std::string, reading>& totals) {
    std::set<std::string> roles;
    std::int64_t samples = 0;
    for (const auto& each : subject.endpoints) {
        if (each.on != where) continue;
        roles.insert(each.role);
        if (each.is_writer() == (where == side::sender)) samples += totals[each.spec.id].samples;
    }
    end_usage used;
    for (const auto& each : observed.observations) {
        const auto& whole = each.as<seen::figures>().measured;
        if (each.event != event_kind::latencies || !whole || whole->peak_bytes <= 0 || roles.erase(each.entity) == 0)
            continue;
        used.processor_us += static_cast<double>(whole->processor_time / 1us);
        used.peak_megabytes = std::max(used.peak_megabytes, static_cast<double>(whole->peak_bytes) / 1e6);
    }
    if (samples == 0 || !roles.empty()) return std::nullopt;
    used.processor_us /= static_cast<double>(samples);
    return used;
}

std::optional<duration> discovery_time(const history& observed) {
    std::optional<duration> first;
    std::optional<duration> last;
    for (const auto& each : observed.observations) {
        const auto at = std::clamp(each.at, -infinite / 4, infinite / 4);
        if (each.event == event_kind::created) first = std::min(first.value_or(at), at);
        if (each.event == event_kind::matched) last = std::max(last.value_or(at), at);
    }
    return first && last ? std::optional(*last - *first) : std::nullopt;
}

void describe_usage(const figures& measured, std::vector<std::pair<std::string, std::string>>& lines) {
    for (const auto where : values_of<side>()) {
        const auto& used = measured.usage.at(static_cast<std::size_t>(where));
        if (!used) continue;
        const auto time =
            measured.discovery ? "" : fmt::format("{:.2f} us of processor time a sample, ", used->processor_us);
        lines.emplace_back(name_of(where), fmt::format("{}{:.1f} MB at most", time, used->peak_megabytes));
    }
}

}  // namespace

double figures::latency_us(double percent) const {
    const auto found = std::ranges::find(percentiles, percent, &std::pair<double, double>::first);
    return found == percentiles.end() ? 0 : found->second;
}

std::vector<figure> headline_figures(const figures& measured) {
    std::vector<figure> headline;
    if (measured.discovery) headline.push_back({"discovery in ms", seconds_of(*measured.discovery) * 1e3});
    if (measured.is_round_trip)
        headline.push_back({.name = "p50 in us", .value = measured.latency_us(50), .is_speed = true});
    if (!measured.discovery)
        headline.push_back({.name = "samples/s",
                            .value = samples_per_second(measured.total),
                            .is_higher_better = true,
                            .is_speed = true});
    if (measured.lost_percent) headline.push_back({"% lost", *measured.lost_percent});
    for (const int percent : {50, 99}) {
        if (!measured.percentiles.empty() && (percent != 50 || !measured.is_round_trip))
            headline.push_back({.name = fmt::format("p{} in us", percent),
                                .value = measured.latency_us(percent),
                                .is_speed = !measured.discovery});
    }
    for (const auto where : values_of<side>()) {
        const auto& used = measured.usage.at(static_cast<std::size_t>(where));
        if (!used) continue;
        if (!measured.discovery) headline.push_back({name_of(where) + ": CPU us/sample", used->processor_us});
        headline.push_back({name_of(where) + ": peak MB", used->peak_megabytes});
    }
    return headline;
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
    result.is_round_trip = !subject.measures->is_one_way && !result.datatype.empty();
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
    auto totals = totals_in(observed);
    count_losses(subject, totals, result);
    for (const auto where : values_of<side>())
        result.usage.at(static_cast<std::size_t>(where)) = usage_of(where, subject, observed, totals);
    if (subject.measures->times_discovery) result.discovery = discovery_time(observed);
    for (const double percent : reported_percentiles) {
        if (result.datatype.empty() ? !latencies.sparse().empty() : !result.discovery)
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
    if (measured.discovery) {
        lines.emplace_back("discovery", fmt::format("{:.1f} ms{}", seconds_of(*measured.discovery) * 1e3,
                                                    clock_text(measured.clock_error_us)));
        describe_usage(measured, lines);
        return lines;
    }
    const auto& total = measured.total;
    lines.emplace_back("total", fmt::format("{} of {} taken in {:.3f}s", counted(total.samples, "sample"),
                                            counted(measured.sample_bytes, "byte"), seconds_of(total.span)));
    lines.emplace_back("throughput", describe(total, measured.sample_bytes, {}));
    if (measured.lost_percent)
        lines.emplace_back("loss", fmt::format("{:.2f}% of what was written", *measured.lost_percent));
    if (measured.datatype.empty()) {
        const auto mean = seconds_of(total.span) / static_cast<double>(std::max<std::int64_t>(total.laps, 1));
        lines.emplace_back("batches", fmt::format("{}, taking {:.3f}s on average and {:.3f}s at most", total.laps, mean,
                                                  seconds_of(total.longest_lap)));
    }
    std::vector<std::string> parts;
    for (const auto& [percent, latency] : measured.percentiles) {
        if (percent == 50 || percent >= 90) parts.push_back(fmt::format("p{} {:.1f}", percent, latency));
    }
    if (!parts.empty()) lines.emplace_back("latency", join(parts, ", ") + " us" + clock_text(measured.clock_error_us));
    describe_usage(measured, lines);
    return lines;
}

}  // namespace iop
