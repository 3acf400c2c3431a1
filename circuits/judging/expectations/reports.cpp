#include <fmt/core.h>

#include <algorithm>

#include "circuits/model/test_case.hpp"

namespace iop::expected {
namespace {

std::string event_of(const reports& promise) {
    return fmt::format("{}{}{}{}", name_of(promise.event), promise.number ? fmt::format(" {}", *promise.number) : "",
                       promise.key.empty() ? "" : " for " + promise.key,
                       promise.text.empty() ? "" : " (" + promise.text + ")");
}

}  // namespace

bool reports::counts(const observation& seen) const {
    return seen.entity == entity && seen.event == event && (key.empty() || seen.key() == key) &&
           (text.empty() || seen.text() == text) && number.value_or(seen.number()) == seen.number();
}

/// The entity observed the event at least `count` and at most `at_most` times.
findings reports::check(const test_case& /*subject*/, const history& observed) const {
    std::int64_t total = 0;
    for (const auto* each : observed.around_mark(entity, event, when)) {
        if (counts(*each)) total += std::clamp<std::int64_t>(each->count, 0, INT32_MAX);
    }
    const auto what = event_of(*this);
    if (total < count) {
        return {{fmt::format("{}.no-{}", entity, name_of(event)),
                 total == 0 ? fmt::format("{} never reported {}", entity, what)
                            : fmt::format("{} reported {} {}, not {}", entity, what, counted(total, "time"), count)}};
    }
    if (total <= at_most.value_or(total)) return {};
    return {{fmt::format("{}.excess-{}", entity, name_of(event)),
             fmt::format("{} reported {} {}{}, but should {}", entity, what, counted(total, "time"),
                         when == mark_side::before_mark ? " before its mark" : "",
                         at_most == 0 ? "not at all" : "at most " + counted(*at_most, "time"))}};
}

std::string reports::wording(const test_case& /*subject*/) const {
    auto words = fmt::format("{} {} {}", entity, at_most == 0 ? "never reports" : "reports", event_of(*this));
    if (at_most > 0 && at_most == count) {
        words += " just " + counted(count, "time");
    } else if (at_most > 0) {
        words += fmt::format(" {} to {} times", count, *at_most);
    } else if (count > 1) {
        words += " " + counted(count, "time");
    }
    return words + (when == mark_side::before_mark ? " before its mark" : "");
}

}  // namespace iop::expected
