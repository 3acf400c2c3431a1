#include "coordinator/reports/figure_tables.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

constexpr std::size_t pairs_per_table = 4;

std::string in_three_digits(double value) {
    if (value >= 1e6) return in_three_digits(value / 1e6) + "M";
    if (value >= 1e4) return in_three_digits(value / 1e3) + "k";
    return fmt::format("{:.{}f}", value, value >= 100 ? 0 : value >= 10 ? 1 : 2);
}

/// Nothing unless both have the figure in the same rounds.
std::string ratio_text(const figure_series& own, const figure_series& reference) {
    if (own.name != reference.name || own.values.size() != reference.values.size() ||
        std::ranges::min(reference.values) <= 0)
        return "-";
    std::vector<double> ratios(own.values.size());
    std::ranges::transform(own.values, reference.values, ratios.begin(), std::divides{});
    return spread_text(spread_of(ratios));
}

text_table table_of(const result_list& members, const result& first) {
    const auto reference = series_of(first).front();
    const auto rounds = reference.values.size();
    text_table rows{{case_name(first) + (rounds > 1 ? ", " + count_of(rounds, "round") : "")}};
    std::vector<std::string> ratios{reference.name + ", ratio"};
    for (const auto* member : members) {
        const auto column = rows.front().size();
        rows.front().push_back(member->sender.empty() ? "the lab" : one_line(pair_text(*member)));
        const auto all = series_of(*member);
        for (const auto& each : all) {
            const auto known = std::ranges::find(rows, each.name, [](const auto& row) { return row.front(); });
            auto& row = known != rows.end() ? *known : rows.emplace_back(1, each.name);
            row.resize(members.size() + 1, "-");
            row.at(column) = spread_text(spread_of(each.values));
        }
        ratios.push_back(member == &first ? "1" : ratio_text(all.front(), reference));
    }
    if (members.back() != &first) rows.push_back(std::move(ratios));
    return rows;
}

}  // namespace

std::string spread_text(const spread& found) {
    auto median = in_three_digits(found.median);
    if (found.rounds == 1) return median;
    return fmt::format("{} ({} to {})", median, in_three_digits(found.low), in_three_digits(found.high));
}

std::vector<text_table> figure_tables(const result_list& results) {
    auto measured = results;
    std::erase_if(measured, [](const result* each) { return !each->measured; });
    std::vector<text_table> tables;
    for (const auto& of_case : grouped(measured, [](const result& each) { return each.position; })) {
        result_list members;
        for (const auto* each : of_case) {
            members.push_back(each);
            if (members.size() == pairs_per_table || each == of_case.back())
                tables.push_back(table_of(std::exchange(members, {}), *of_case.front()));
        }
    }
    return tables;
}

}  // namespace iop
