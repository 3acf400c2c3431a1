#include "coordinator/record/repetitions.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {
namespace {

constexpr std::array best_to_worst{outcome_kind::pass, outcome_kind::known_issue, outcome_kind::unsupported,
                                   outcome_kind::error, outcome_kind::fail};

bool is_worse(const result& one, const result& other) {
    return std::ranges::find(best_to_worst, one.judged.outcome) >
           std::ranges::find(best_to_worst, other.judged.outcome);
}

}  // namespace

void repetitions::add(result judged, std::vector<result>& results) {
    const auto [place, is_new] =
        series_.try_emplace({judged.position, judged.sender, judged.receiver}, series{.index = results.size()});
    auto& [index, counts, measured] = place->second;
    counts.add(judged);
    if (judged.measured) measured.emplace_back(judged.judged.outcome, judged.measured);
    if (is_new) {
        results.push_back(std::move(judged));
    } else if (is_worse(judged, results.at(index))) {
        results.at(index) = std::move(judged);
    }
}

void repetitions::conclude(std::vector<result>& results) const {
    for (const auto& [key, each] : series_) {
        auto& shown = results.at(each.index);
        auto& [outcome, reason, found] = shown.judged;
        shown.elapsed = each.counts.elapsed();
        shown.repetitions = each.counts.describe();
        shown.measured_repetitions = each.measured;
        shown.is_flaky = each.counts[outcome] != each.counts.total();
        if (!shown.is_flaky) continue;
        reason = fmt::format("flaky ({}): {}", shown.repetitions, reason);
        // An intermittent known issue accounts for a mix. Nothing accounts for declining a case only at times.
        if (outcome == outcome_kind::unsupported) outcome = outcome_kind::fail;
    }
}

}  // namespace iop
