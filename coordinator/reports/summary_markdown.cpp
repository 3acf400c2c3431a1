#include "coordinator/reports/summary_markdown.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "coordinator/reports/answer/answer_text.hpp"
#include "coordinator/reports/figure_tables.hpp"
#include "coordinator/reports/markdown.hpp"
#include "coordinator/reports/recovery_times.hpp"
#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

constexpr std::size_t most_rows = 16;
constexpr std::size_t longest_reason = 300;

/// Nothing for a table that has only its heading.
std::string section(std::string_view title, text_table rows) {
    const auto count = rows.size() - 1;
    if (count == 0) return {};
    rows.resize(std::min(count, most_rows) + 1);
    return fmt::format("\n### {}\n\n{}{}", title, markdown_table(rows),
                       count > most_rows ? fmt::format("\n{} more are in report.html.\n", count - most_rows) : "");
}

text_table reason_rows(const result_list& results) {
    text_table rows{{"Outcome", "Suite", "Cases", "Pairs", "Reason"}};
    auto groups = by_reason(results);
    // What fails only under --strict must not crowd out the rest.
    std::ranges::stable_partition(
        groups, [](const result_list& group) { return fails_run(group.front()->judged.outcome, false); });
    for (const auto& group : groups) {
        const auto& [outcome, reason, found] = group.front()->judged;
        rows.push_back({group.front()->was_not_run() ? "not run" : name_of(outcome),
                        some_names(group, [](const result& each) { return each.suite; }), some_names(group, case_name),
                        some_names(group, pair_text), one_line(reason, longest_reason)});
        if (const auto& shown = group.front()->diagnosis; !shown.empty())
            rows.back().back() += ". Packets: " + one_line(shown.front(), longest_reason);
    }
    return rows;
}

text_table suite_rows(const result_list& results) {
    text_table rows{{"Suite", "Results"}};
    for (const auto& suite : by_suite(results)) rows.push_back({suite.front()->suite, tally_of(suite).describe()});
    return rows;
}

text_table pair_rows(const run_summary& run, result_list results) {
    std::erase_if(results, [](const result* each) { return each->sender.empty(); });
    auto pairs = grouped(results, pair_text);
    std::ranges::stable_partition(pairs, [&](const result_list& pair) { return tally_of(pair).fails_run(run.strict); });
    text_table rows{{"Sender", "Receiver", "Results"}};
    for (const auto& pair : pairs) {
        rows.push_back({client_text(run, pair.front()->sender), client_text(run, pair.front()->receiver),
                        tally_of(pair).describe()});
    }
    return rows;
}

std::string figures_section(const result_list& results) {
    constexpr std::size_t most_tables = 60;
    const auto tables = figure_tables(results);
    if (tables.empty()) return {};
    std::string text =
        "\n### Figures\n\nWith rounds, each is a median and its 95% interval, or under 6 rounds its range.\n";
    for (std::size_t i = 0; i < std::min(tables.size(), most_tables); ++i) text += "\n" + markdown_table(tables[i]);
    return text + (tables.size() > most_tables ? "\nMore are in report.html.\n" : "");
}

}  // namespace

std::string summary_markdown(const run_summary& run) {
    const auto results = in_report_order(run);
    const auto counts = tally_of(results);
    const auto failures = having(results, [&](outcome_kind outcome) { return fails_run(outcome, run.strict); });
    auto excused_flaky = results;
    std::erase_if(excused_flaky,
                  [&](const result* each) { return !each->is_flaky || fails_run(each->judged.outcome, run.strict); });
    text_table warnings{{"Warning"}};
    for (const auto& each : run.warnings) warnings.push_back({one_line(each, longest_reason)});
    const auto found = answer_of(run);
    return fmt::format("## DDS interoperability: {}\n{}\n{} {}.\n", failures.empty() ? "nothing new" : "FAILED",
                       answer_markdown(found), markdown_text(found.news),
                       markdown_text(totals_text(run, counts, run.strict))) +
           section("Failures", reason_rows(failures)) + section("Flaky known issues", reason_rows(excused_flaky)) +
           cures_markdown(found) + figures_section(results) + section("Pairs", pair_rows(run, results)) +
           section("Suites", suite_rows(results)) + section("Recovery times", recovery_times(results)) +
           section("Warnings", warnings);
}

}  // namespace iop
