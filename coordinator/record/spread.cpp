#include "coordinator/record/spread.hpp"

#include <algorithm>
#include <cmath>

namespace iop {

spread spread_of(std::vector<double> values) {
    std::ranges::sort(values);
    const auto count = values.size();
    // Each value falls below the true median as often as a coin shows heads.
    std::size_t left_out = 0;
    double chance = std::pow(0.5, count);
    for (double tail = chance; left_out < count / 2; ++left_out) {
        chance *= static_cast<double>(count - left_out) / static_cast<double>(left_out + 1);
        tail += chance;
        if (tail > 0.025) break;
    }
    return {(values[(count - 1) / 2] + values[count / 2]) / 2, values[left_out], values[count - 1 - left_out], count};
}

std::vector<figure_series> series_of(const result& subject) {
    std::vector<figure_series> all;
    const auto add_round = [&](const figures& round) {
        for (const auto& each : headline_figures(round)) {
            const auto known = std::ranges::find(all, each.name, &figure_series::name);
            auto& series = known != all.end()
                               ? *known
                               : all.emplace_back(figure_series{each.name, each.is_higher_better, each.is_speed});
            series.values.push_back(each.value);
        }
    };
    for (const auto& [outcome, round] : subject.measured_repetitions) add_round(*round);
    if (all.empty() && subject.measured) add_round(*subject.measured);
    return all;
}

}  // namespace iop
