#include "coordinator/reports/comparing/comparison_text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "coordinator/reports/markdown.hpp"
#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

text_table first_rows(const change_list& list, std::size_t most_rows) {
    return {list.rows.begin(), list.rows.begin() + static_cast<std::ptrdiff_t>(std::min(most_rows, list.rows.size()))};
}

std::string rest_note(const change_list& list, std::size_t most_rows) {
    if (list.rows.size() <= most_rows) return {};
    return fmt::format("\n{} more are not shown; --all lists them.\n", list.rows.size() - most_rows);
}

std::string in_columns(const text_table& rows) {
    const auto widths = widths_of_text(rows);
    std::string text;
    for (const auto& row : rows) {
        std::string line;
        for (std::size_t i = 0; i < row.size(); ++i) line += fmt::format("{:{}}  ", one_line(row[i]), widths[i]);
        text += fmt::format("  {}\n", trim(line));
    }
    return text;
}

std::string verdict_of(const std::vector<change_list>& changes) {
    std::size_t regressions = 0;
    for (const auto& each : changes) regressions += each.is_regression ? each.rows.size() : 0;
    if (changes.empty()) return "Nothing changed.\n";
    return regressions == 0 ? "No regression.\n" : count_of(regressions, "regression") + ".\n";
}

}  // namespace

std::string comparison_text(const std::vector<change_list>& changes, std::size_t most_rows) {
    std::string text;
    for (const auto& each : changes) {
        text += fmt::format("{} ({})\n{}{}\n", each.title, each.rows.size(), in_columns(first_rows(each, most_rows)),
                            rest_note(each, most_rows));
    }
    return text + verdict_of(changes);
}

std::string comparison_markdown(const std::vector<change_list>& changes, std::size_t most_rows) {
    std::string text = "## DDS interoperability: what changed\n\n";
    for (const auto& each : changes) {
        auto rows = first_rows(each, most_rows);
        rows.insert(rows.begin(), each.columns);
        text += fmt::format("### {} ({})\n\n{}{}\n", each.title, each.rows.size(), markdown_table(rows),
                            rest_note(each, most_rows));
    }
    return text + verdict_of(changes);
}

}  // namespace iop
