#include "coordinator/reports/summary.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "coordinator/record/tally.hpp"
#include "coordinator/reports/answer/answer_text.hpp"
#include "coordinator/reports/figure_tables.hpp"
#include "coordinator/reports/matrix.hpp"
#include "coordinator/reports/recovery_times.hpp"
#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

constexpr std::size_t most_groups = 25;
constexpr std::size_t most_labels = 24;
constexpr std::size_t most_value_lines = 12;

/// Joins what `describe` says of the first groups, and counts the rest.
template <class Groups>
std::string first_groups(const Groups& groups, auto describe) {
    std::string text;
    std::size_t shown = 0;
    for (const auto& group : groups) {
        if (shown++ == most_groups)
            return text + fmt::format("... and {} more; see junit.xml\n", groups.size() - most_groups);
        text += describe(group);
    }
    return text;
}

std::string counted_entry(const std::string& text, const result_list& results) {
    return fmt::format("{:>6}  {}\n{:8}{}\n", results.size(), one_line(text), "", some_names(results, case_name));
}

std::string unsupported_section(const result_list& results) {
    const auto groups = by_reason(having(results, [](outcome_kind own) { return own == outcome_kind::unsupported; }));
    if (groups.empty()) return {};
    return "\nUnsupported\n" + first_groups(groups, [](const result_list& group) {
               return counted_entry(group.front()->judged.reason, group);
           });
}

std::string workaround_section(const run_summary& run, const result_list& results) {
    const auto uses = workarounds_in(run, results);
    if (uses.empty()) return {};
    return "\nPasses with a workaround of ours\n" +
           first_groups(uses, [](const workaround_use& use) { return counted_entry(use.notice, use.passes); });
}

std::string right_aligned(const text_table& rows) {
    const auto widths = widths_of_text(rows);
    return first_groups(rows, [&](const std::vector<std::string>& row) {
        auto line = fmt::format("  {:{}}", row.front(), widths.front());
        for (std::size_t i = 1; i < row.size(); ++i) line += fmt::format("  {:>{}}", row[i], widths[i]);
        return line + "\n";
    });
}

std::string measurement_section(result_list results) {
    const auto was_played_once = [](const result* each) { return each->measured_repetitions.size() < 2; };
    std::string text;
    for (const auto* each : results) {
        if (each->measured && was_played_once(each))
            text += fmt::format("\n{}\n{}", trim(case_name(*each) + " " + one_line(pair_text(*each))),
                                aligned(describe(*each->measured)));
    }
    std::erase_if(results, was_played_once);
    if (!results.empty()) text += "\nMedians of the rounds, with their 95% intervals, or under 6 rounds their ranges\n";
    for (const auto& each : figure_tables(results)) text += "\n" + right_aligned(each);
    return text;
}

std::string recovery_section(const result_list& results) {
    const auto rows = recovery_times(results);
    return rows.size() == 1 ? "" : "\nRecovery times\n" + right_aligned(rows);
}

std::string warning_section(const run_summary& run) {
    if (run.warnings.empty()) return {};
    return "\nWarnings\n" +
           first_groups(run.warnings, [](const std::string& text) { return "  " + one_line(text) + "\n"; });
}

/// Cuts the middle out of a long list: a log ends with its cause, and an explanation with its rerun command.
template <class Item>
void shorten(std::vector<Item>& items, std::size_t most, auto make_note) {
    if (items.size() <= most) return;
    const auto excess = std::ssize(items) - static_cast<std::ptrdiff_t>(most) + 1;
    const auto first = items.begin() + static_cast<std::ptrdiff_t>(most / 3);
    items.insert(items.erase(first, first + excess), make_note(fmt::format("... {} more in junit.xml", excess)));
}

labelled_lines bounded(labelled_lines lines) {
    shorten(lines, most_labels, [](const std::string& note) { return std::pair(std::string(), note); });
    for (auto& [label, value] : lines) {
        auto value_lines = split(trim(value), '\n');
        shorten(value_lines, most_value_lines, std::identity{});
        for (auto& line : value_lines) line = one_line(line);
        value = join(value_lines, "\n");
    }
    return lines;
}

/// Explains the first of `group`, whose members share an outcome and a reason.
std::string explanation(const run_summary& run, const result_list& group, bool colour) {
    const auto& first = *group.front();
    const auto& [outcome, reason, found] = first.judged;
    auto heading = fmt::format("\n{} {} {}", painted(outcome_label(outcome), outcome, colour), one_line(first.suite),
                               case_name(first));
    const auto has_pair = [](const result* member) { return !pair_text(*member).empty(); };
    if (has_pair(&first))
        heading += fmt::format("  {} -> {}", client_text(run, first.sender), client_text(run, first.receiver));

    auto lines = bounded(first.explanation);
    if (std::ranges::none_of(lines, [&](const auto& line) { return line.second == one_line(first.judged.reason); })) {
        lines.emplace(lines.begin(), "reason", one_line(reason));
    }
    for (const auto& each : first.captures) lines.emplace(lines.end() - 1, "capture", each);
    if (group.size() > 1) {
        auto same =
            fmt::format("{} have this reason: {}", count_of(group.size(), "result"), some_names(group, case_name));
        if (std::ranges::all_of(group, has_pair)) same += "\non " + some_names(group, pair_text);
        lines.emplace_back("in all", same);
    }
    return heading + "\n" + aligned(lines);
}

std::string explanations(const run_summary& run, result_list results, bool strict, bool colour) {
    std::erase_if(results, [](const result* each) { return each->was_not_run(); });
    auto groups = by_reason(having(results, [&](outcome_kind outcome) { return fails_run(outcome, strict); }));
    // What fails only under --strict must not crowd out the rest.
    std::ranges::stable_partition(
        groups, [](const result_list& group) { return fails_run(group.front()->judged.outcome, false); });
    return first_groups(groups, [&](const result_list& group) { return explanation(run, group, colour); });
}

std::string totals_line(const run_summary& run, const tally& counts, const std::filesystem::path& folder, bool strict,
                        bool colour) {
    const auto totals = totals_text(run, counts, strict);
    const auto tone = counts.fails_run(strict) || counts.total() == 0 ? outcome_kind::fail : outcome_kind::pass;
    return fmt::format("{}. Reports are in {}\n", painted(totals, tone, colour), one_line(folder.string()));
}

}  // namespace

std::string summary_text(const run_summary& run, const std::filesystem::path& folder, bool strict, bool colour,
                         bool is_quiet) {
    const auto results = in_report_order(run);
    const auto found = answer_of(run);
    std::string text;
    if (!is_quiet) {
        for (const auto& suite : by_suite(results)) {
            text += fmt::format("\n{}: {}\n", one_line(suite.front()->suite), tally_of(suite).describe());
            text += outcome_matrix(suite, strict, colour);
        }
        text += measurement_section(results);
        text += recovery_section(results);
        text += unsupported_section(results);
        text += workaround_section(run, results);
        text += problem_list(found);
        text += warning_section(run);
    }
    text += explanations(run, results, strict, colour);
    return text + answer_text(found, colour) + totals_line(run, tally_of(results), folder, strict, colour);
}

}  // namespace iop
