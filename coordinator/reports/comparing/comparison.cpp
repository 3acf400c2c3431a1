#include "coordinator/reports/comparing/comparison.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "coordinator/reports/figure_tables.hpp"
#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

enum class change_kind { new_failure, new_skip, fix, intermittent, other, added, gone };
constexpr std::array titles{
    "New failures", "Passes that became skips", "Fixes", "Intermittent known issues", "Other changes", "Cases added",
    "Cases gone"};

/// A case on a pair in both runs. One of the two may be null.
struct twin {
    const result* before = nullptr;
    const result* after = nullptr;
};

std::vector<twin> match_results(const run_summary& before, const run_summary& after) {
    std::vector<twin> twins;
    std::map<std::array<std::string, 4>, std::size_t> places;
    const auto twin_of = [&](const result& each) -> twin& {
        const auto [place, is_new] =
            places.try_emplace({each.suite, each.name, each.sender, each.receiver}, twins.size());
        if (is_new) twins.emplace_back();
        return twins[place->second];
    };
    for (const auto* each : in_report_order(after)) twin_of(*each).after = each;
    for (const auto* each : in_report_order(before)) twin_of(*each).before = each;
    return twins;
}

bool is_failure(const result* subject) { return subject != nullptr && fails_run(subject->judged.outcome, false); }

/// Whether the earlier run's list already said that `known` comes and goes.
bool was_intermittent(const run_summary& before, const result& known) {
    const auto codes = codes_of(known);
    return std::ranges::any_of(known_failures_of(before, known), [&](const known_failure* each) {
        return each->intermittent &&
               std::ranges::all_of(each->findings, [&](const std::string& code) { return codes.contains(code); });
    });
}

std::optional<change_kind> classify(const twin& both, const run_summary& before) {
    if (is_failure(both.after) && !is_failure(both.before)) return change_kind::new_failure;
    if (both.before == nullptr) return change_kind::added;
    if (both.after == nullptr) return both.before->suite == "run" ? change_kind::fix : change_kind::gone;
    const auto was = both.before->judged.outcome;
    const auto now = both.after->judged.outcome;
    if (was == now) {
        const bool fails_anew = now == outcome_kind::fail && codes_of(*both.before) != codes_of(*both.after);
        return fails_anew ? std::optional(change_kind::other) : std::nullopt;
    }
    if (was != outcome_kind::pass && now != outcome_kind::pass) return change_kind::other;
    const auto& not_passed = was == outcome_kind::pass ? *both.after : *both.before;
    if (not_passed.judged.outcome == outcome_kind::known_issue && was_intermittent(before, not_passed))
        return change_kind::intermittent;
    return now == outcome_kind::pass ? change_kind::fix : change_kind::new_skip;
}

std::string outcome_text(const result* subject) {
    return subject == nullptr ? "absent" : name_of(subject->judged.outcome);
}

std::vector<change_list> outcome_changes(const std::vector<twin>& twins, const run_summary& before) {
    std::vector<change_list> lists;
    lists.reserve(titles.size());
    for (const auto* title : titles) {
        const bool is_regression = static_cast<change_kind>(lists.size()) <= change_kind::new_skip;
        lists.push_back({title, is_regression, {"Suite", "Case", "Pair", "Change", "Reason"}});
    }
    for (const auto& both : twins) {
        const auto kind = classify(both, before);
        if (!kind) continue;
        const auto& latest = both.after != nullptr ? *both.after : *both.before;
        lists.at(static_cast<std::size_t>(*kind))
            .rows.push_back({latest.suite, latest.name, pair_text(latest),
                             outcome_text(both.before) + " -> " + outcome_text(both.after),
                             both.after != nullptr ? latest.judged.reason : ""});
    }
    return lists;
}

change_list client_changes(const run_summary& before, const run_summary& after) {
    change_list list{"Clients and versions", false, {"Client", "Change"}};
    std::set<std::string> names;
    for (const auto* run : {&before, &after}) {
        for (const auto& each : run->clients) names.insert(each.name);
    }
    const auto library = [](const client_info* client) {
        return client == nullptr ? "absent" : client->implementation + " " + client->version;
    };
    for (const auto& name : names) {
        const auto* was = client_named(before, name);
        const auto* now = client_named(after, name);
        if (library(was) != library(now)) {
            list.rows.push_back({name, library(was) + " -> " + library(now)});
        } else if (was != nullptr && now != nullptr && was->settings != now->settings) {
            list.rows.push_back({name, "the same library with other settings"});
        }
    }
    return list;
}

struct figure_changes {
    static change_list list(const char* title, bool is_regression) {
        return {title, is_regression, {"Suite", "Case", "Pair", "Figure", "Change"}};
    }

    change_list regressions = list("Benchmarks beyond --max-slowdown", true);
    change_list shifts = list("Benchmark shifts", false);
    change_list unsure = list("Benchmark differences that may be noise, as a run has under 5 rounds", false);

    void add(const result& subject, const figure_series& before, const figure_series& after,
             const benchmark_limits& limits) {
        const auto was = spread_of(before.values);
        const auto now = spread_of(after.values);
        const bool knows_noise = was.shows_noise() && now.shows_noise();
        if (was.median <= 0) return;
        // A host also drifts between two runs, which the rounds of neither show.
        if (knows_noise && was.gap_to(now) / was.median * 100 < limits.noise_percent / 2) return;
        const auto percent = (now.median / was.median - 1) * 100;
        const auto worse_by = after.is_higher_better ? -percent : percent;
        const bool is_regression = after.is_speed && limits.regression_percent && worse_by > *limits.regression_percent;
        if (!is_regression && std::abs(percent) < limits.noise_percent) return;
        auto& target = is_regression ? regressions : knows_noise ? shifts : unsure;
        target.rows.push_back({subject.suite, subject.name, pair_text(subject), after.name,
                               fmt::format("{} -> {} ({:+.0f}%, {})", spread_text(was), spread_text(now), percent,
                                           worse_by > 0 ? "worse" : "better")});
    }
};

std::array<change_list, 3> benchmark_shifts(const std::vector<twin>& twins, const benchmark_limits& limits) {
    figure_changes found;
    for (const auto& [before, after] : twins) {
        if (before == nullptr || after == nullptr) continue;
        const auto earlier = series_of(*before);
        for (const auto& each : series_of(*after)) {
            const auto same = std::ranges::find(earlier, each.name, &figure_series::name);
            if (same != earlier.end()) found.add(*after, *same, each, limits);
        }
    }
    return {found.regressions, found.shifts, found.unsure};
}

}  // namespace

std::vector<change_list> compare_runs(const run_summary& before, const run_summary& after,
                                      const benchmark_limits& limits) {
    const auto twins = match_results(before, after);
    auto lists = outcome_changes(twins, before);
    lists.insert(lists.begin(), client_changes(before, after));
    for (auto& each : benchmark_shifts(twins, limits)) lists.push_back(std::move(each));
    std::erase_if(lists, [](const change_list& each) { return each.rows.empty(); });
    std::ranges::stable_partition(lists, &change_list::is_regression);
    return lists;
}

}  // namespace iop
