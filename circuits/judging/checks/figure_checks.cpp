#include "circuits/judging/checks/figure_checks.hpp"

#include <fmt/core.h>

#include "circuits/judging/figures.hpp"
#include "support/text/text.hpp"

namespace iop {

findings check_figures(const test_case& subject, const measurement& wanted, const history& observed) {
    for (const auto& each : observed.observations) {
        if (each.event == event_kind::write_failed)
            return {{"writer.write-failed", fmt::format("{} could not write: {}", each.entity, each.text())}};
    }
    for (const auto& each : observed.observations) {
        if (each.event != event_kind::timed_out) continue;
        const auto& wait = each.as<seen::shortfall>();
        return {{"reader.timed-out", fmt::format("{} waited in vain for {} ({} of {} came)", each.entity, wait.text,
                                                 wait.number, wait.last)}};
    }
    const auto measured = figures_of(subject, observed);
    if (!measured || measured->total.samples == 0)
        return {{"reader.no-samples", "no sample arrived while it measured"}};
    for (const auto& each : subject.endpoints) {
        if (observed.of(each.spec.id, event_kind::totals).empty())
            return no_evidence("reader", each.spec.id + " gave no totals");
    }

    findings found;
    const auto& total = measured->total;
    if (wanted.must_be_lossless && total.lost > 0)
        found.push_back({"reader.lost", counted(total.lost, "sample") + " never arrived"});
    if (total.jumps > 0)
        found.push_back({"reader.reordered", "the numbers jumped back " + counted(total.jumps, "time")});
    if (const auto rate = samples_per_second(total); rate < static_cast<double>(wanted.min_rate)) {
        found.push_back(
            {"reader.too-slow", fmt::format("{:.0f} samples per second is below min_rate={}", rate, wanted.min_rate)});
    }
    for (const auto& [percent, most] : wanted.max_latency) {
        const auto latency = measured->latency_us(percent);
        if (latency <= static_cast<double>(most / 1us)) continue;
        found.push_back({"reader.too-late", fmt::format("a p{0} of {1:.1f} us is above max_p{0}={2}", percent, latency,
                                                        format_duration(most))});
    }
    return found;
}

}  // namespace iop
