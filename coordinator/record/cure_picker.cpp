#include "coordinator/record/cure_picker.hpp"

#include <fmt/core.h>
#include <algorithm>

#include "coordinator/record/tally.hpp"

namespace iop {
namespace {

/// Those that name constructs stand for any number of types, each of which would have to be compiled anew.
std::string occasion_of(const known_failure& known, std::size_t index, const result& judged) {
    if (judged.suite == stock_suite) return fmt::format("{} {}", known.issue, judged.name);
    return known.with.empty() ? fmt::format("{} {}", index, judged.suite) : known.issue + " " + known.remedy.value().id;
}

}  // namespace

std::optional<cured_case> cure_picker::pick(const run_summary& run, const result& judged,
                                            const test_case& subject) try {
    auto suspects = judged.excuses;
    if (!judged.hints.empty()) suspects.push_back(judged.hints.front());
    if (left_ == 0 || suspects.empty() || judged.sender.empty() || subject.measures) return std::nullopt;
    cured_case cured{.subject = subject};
    bool is_new = false;
    for (const auto index : suspects) {
        const auto& known = run.known_issues[index];
        // A pass would prove nothing about a defect that shows only at times.
        if (!known.remedy || (known.intermittent && known.with.empty())) continue;
        const auto is_applied = [&](const auto& each) { return each.second == known.remedy->id; };
        if (std::ranges::none_of(cured.cures, is_applied) &&
            !known.remedy->apply(cured.subject, *client_named(run, judged.sender), *client_named(run, judged.receiver)))
            continue;
        cured.cures[known.issue] = known.remedy->id;
        is_new = tried_.emplace(occasion_of(known, index, judged), judged.sender, judged.receiver).second || is_new;
    }
    if (!is_new) return std::nullopt;
    --left_;
    return cured;
} catch (const input_error&) {
    // The cure does not fit this case, which leaves it untried.
    return std::nullopt;
}

}  // namespace iop
