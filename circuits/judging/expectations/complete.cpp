#include <fmt/core.h>

#include <set>

#include "circuits/judging/checks/sample_checks.hpp"

namespace iop::expected {

/// The reader took every sample that the writer's library accepted since its mark, each once and in order.
findings complete::check(const test_case& /*subject*/, const history& observed) const {
    const auto taken = history_of(*this, observed);
    auto found = check_increasing(taken, 1);
    const std::set<std::int64_t> arrived(taken.numbers.begin(), taken.numbers.end());
    for (const auto* each : observed.around_mark(from, event_kind::wrote, mark_side::after_mark)) {
        const auto& run = each->as<seen::run>();
        auto number = run.number;
        while (number <= run.last && arrived.contains(number)) ++number;
        if (number > run.last || arrived.empty()) continue;
        found.push_back({reader + ".lost", fmt::format("sample {} never arrived at {}", number, reader)});
    }
    return found;
}

std::string complete::wording(const test_case& /*subject*/) const {
    return fmt::format("{} takes all that {} could write, each once and in order", reader, from);
}

}  // namespace iop::expected
