#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/checks/tracing.hpp"
#include "circuits/model/test_case.hpp"

namespace iop::expected {
namespace {

/// The two events may be on two clocks, so a status that follows at once can seem to come first. A sample cannot pass
/// for that, as it may have been on its way.
constexpr duration clock_tolerance = 2ms;

std::optional<duration> start_of(const in_time& promise, const history& observed) {
    std::optional<duration> latest;
    for (const auto& each : observed.observations) {
        if (each.event == promise.after && (promise.of.empty() || each.entity == promise.of))
            latest = std::max(latest.value_or(each.at), each.at);
    }
    return latest;
}

std::string awaited_in(const in_time& promise) {
    return name_of(promise.event) + (promise.number ? fmt::format(" {}", *promise.number) : "") +
           (promise.key.empty() ? "" : " for " + promise.key);
}

std::string start_in(const in_time& promise) {
    return fmt::format("{}'{}'", promise.of.empty() ? "" : promise.of + "'s ", name_of(promise.after));
}

}  // namespace

std::optional<duration> in_time::measure(const history& observed) const {
    const auto start = start_of(*this, observed);
    const reports awaited{.entity = entity, .event = event, .key = key, .number = number};
    bool is_simultaneous = false;
    for (const auto& each : observed.observations) {
        if (!start || !awaited.counts(each) || is_primer(each)) continue;
        if (each.at >= *start) return each.at - *start;
        is_simultaneous = is_simultaneous || (event != event_kind::sample && *start - each.at <= clock_tolerance);
    }
    return is_simultaneous ? std::optional(duration{}) : std::nullopt;
}

/// The entity observed the event at most `within` after the last `after`.
findings in_time::check(const test_case& /*subject*/, const history& observed) const {
    if (const auto taken = measure(observed)) {
        if (*taken <= within) return {};
        return {{entity + ".too-late",
                 fmt::format("{} had {} only {} ms after {}, and not within {}", entity, awaited_in(*this),
                             *taken / 1ms, start_in(*this), format_duration(within))}};
    }
    const auto start = start_of(*this, observed);
    const auto& all = observed.observations;
    if (start && std::ranges::max(all, {}, &observation::at).at - *start >= within)
        return {{fmt::format("{}.no-{}", entity, name_of(event)),
                 fmt::format("{} had no {} after {}", entity, awaited_in(*this), start_in(*this))}};
    // A wait that ran out and cut the script short has a finding of its own.
    if (std::ranges::count(all, event_kind::timed_out, &observation::event) > 0) return {};
    return no_evidence(entity, fmt::format("the case ended before {} had passed after {}; <await> the event",
                                           format_duration(within), start_in(*this)));
}

std::string in_time::label() const {
    return fmt::format("{} at {} after {}", awaited_in(*this), entity, start_in(*this));
}

std::string in_time::wording(const test_case& /*subject*/) const {
    return fmt::format("{} has {} within {} of {}", entity, awaited_in(*this), format_duration(within),
                       start_in(*this));
}

}  // namespace iop::expected
