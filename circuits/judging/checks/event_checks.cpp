#include "circuits/judging/checks/event_checks.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {

bool is_counted_by(const expectation& promise, const observation& seen) {
    return seen.entity == promise.entity && seen.event == promise.event &&
           (promise.key.empty() || seen.key == promise.key) && (promise.text.empty() || seen.text == promise.text) &&
           promise.number.value_or(seen.number) == seen.number;
}

findings check_reports(const expectation& promise, const history& observed) {
    const auto& id = promise.entity;
    std::int64_t total = 0;
    for (const auto* each : observed.around_mark(id, promise.event, promise.when)) {
        if (is_counted_by(promise, *each)) total += std::clamp<std::int64_t>(each->count, 0, INT32_MAX);
    }
    const auto event = name_of(promise.event);
    const auto what = fmt::format("{}{}{}{}", event, promise.number ? fmt::format(" {}", *promise.number) : "",
                                  promise.key.empty() ? "" : " for " + promise.key,
                                  promise.text.empty() ? "" : " (" + promise.text + ")");
    if (total < promise.count) {
        return {{fmt::format("{}.no-{}", id, event), total == 0 ? fmt::format("{} never reported {}", id, what)
                                                                : fmt::format("{} reported {} {}, not {}", id, what,
                                                                              counted(total, "time"), promise.count)}};
    }
    if (total <= promise.at_most.value_or(total)) return {};
    return {{fmt::format("{}.excess-{}", id, event),
             fmt::format(
                 "{} reported {} {}{}, but should {}", id, what, counted(total, "time"),
                 promise.when == mark_side::before_mark ? " before its mark" : "",
                 promise.at_most == 0 ? "not at all" : fmt::format("at most {}", counted(*promise.at_most, "time")))}};
}

findings check_operations(const test_case& subject, const history& observed) {
    findings found;
    for (const auto& each : observed.observations) {
        if (each.event != event_kind::write_failed && each.event != event_kind::operation_failed) continue;
        const auto expects_it = [&](const expectation& promise) {
            return promise.kind == expectation_kind::reports && is_counted_by(promise, each);
        };
        if (std::ranges::any_of(subject.expectations, expects_it)) continue;
        if (each.event == event_kind::write_failed) {
            found.push_back({each.entity + ".write-failed",
                             fmt::format("{} could not write sample {}: {}", each.entity, each.number, each.text)});
        } else {
            found.push_back(
                {each.entity + ".operation-failed", fmt::format("{} could not {}", each.entity, each.text)});
        }
    }
    return found;
}

}  // namespace iop
