#include "coordinator/record/repetitions.hpp"

#include <algorithm>

#include "circuits/judging/judge.hpp"

namespace iop {
namespace {

/// By the figure that its case is about.
std::shared_ptr<const figures> median_round(decltype(result::measured_repetitions) rounds) {
    std::ranges::stable_sort(rounds, {}, [](const auto& each) { return headline_figures(*each.second).front().value; });
    return rounds.at(rounds.size() / 2).second;
}

}  // namespace

void repetitions::add(result judged, std::vector<result>& results) {
    const auto [place, is_new] =
        series_.try_emplace({judged.position, judged.sender, judged.receiver}, series{.index = results.size()});
    auto& [index, counts, measured] = place->second;
    // An interrupted measurement stands on the rounds that it has had.
    if (!is_new && judged.has_rounds && judged.was_not_run()) return;
    if (!is_new && judged.has_rounds && results.at(index).was_not_run()) {
        counts = {};
        results.at(index) = judged;
    }
    counts.add(judged);
    if (judged.measured) measured.emplace_back(judged.judged.outcome, judged.measured);
    if (is_new) {
        results.push_back(std::move(judged));
    } else if (is_worse(judged.judged.outcome, results.at(index).judged.outcome)) {
        results.at(index) = std::move(judged);
    }
}

void repetitions::conclude(std::vector<result>& results) const {
    for (const auto& [key, each] : series_) {
        auto& shown = results.at(each.index);
        shown.elapsed = each.counts.elapsed();
        shown.measured_repetitions = each.measured;
        shown.is_flaky = each.counts[shown.judged.outcome] != each.counts.total();
        if (shown.is_flaky || !shown.has_rounds) shown.repetitions = each.counts.describe();
        if (!shown.is_flaky && !each.measured.empty()) shown.measured = median_round(each.measured);
        if (shown.is_flaky) shown.judged = judge_flaky(shown.judged, shown.repetitions);
    }
}

}  // namespace iop
