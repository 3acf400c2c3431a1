#include "coordinator/record/repetitions.hpp"

#include "circuits/judging/judge.hpp"

namespace iop {

void repetitions::add(result judged, std::vector<result>& results) {
    const auto [place, is_new] =
        series_.try_emplace({judged.position, judged.sender, judged.receiver}, series{.index = results.size()});
    auto& [index, counts, measured] = place->second;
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
        shown.repetitions = each.counts.describe();
        shown.measured_repetitions = each.measured;
        shown.is_flaky = each.counts[shown.judged.outcome] != each.counts.total();
        if (shown.is_flaky) shown.judged = judge_flaky(shown.judged, shown.repetitions);
    }
}

}  // namespace iop
