#include "coordinator/manual/finding_tables.hpp"

#include <fmt/format.h>

#include <fmt/ranges.h>
#include <algorithm>

namespace iop {
namespace {

struct issue_summary {
    const known_failure* first = nullptr;
    consequence worst = consequence::harmless;
    bool is_intermittent = true;
    /// By library: the span of the versions that its failures name.
    std::map<std::string, library_pattern> versions;

    void add(const known_failure& failure) {
        worst = std::min(worst, failure.leads_to);
        is_intermittent = is_intermittent && failure.intermittent && failure.suite != "own-types";
        for (const auto* end : {&failure.sender, &failure.receiver}) {
            if (end->implementation.empty()) continue;
            auto& span = versions.try_emplace(end->implementation, *end).first->second;
            span.lowest = std::min(span.lowest, end->lowest);
            if (!span.highest.empty() && (end->highest.empty() || end->highest > span.highest))
                span.highest = end->highest;
        }
    }

    [[nodiscard]] std::string row() const {
        std::vector<std::string> seen;
        for (const auto& [library, span] : versions) {
            seen.push_back(fmt::format("{} {}", library, fmt::join(span.lowest, ".")));
            if (span.highest != span.lowest) seen.back() += fmt::format("..{}", fmt::join(span.highest, "."));
            seen.back() = std::string(trim(seen.back()));
        }
        std::string reason;
        for (const char letter : join(split(first->reason, '\n'), " ")) {
            if (std::string_view("*<[|").find(letter) != std::string_view::npos) reason += '\\';
            reason += letter;
        }
        return fmt::format("| `{}` | {}{} | {} | {} | `{}` |\n", first->issue, label_of(worst),
                           is_intermittent ? ", at times" : "", join(seen, ", "), reason, first->shown_by);
    }
};

}  // namespace

std::string finding_tables(const std::vector<known_failure>& known) {
    std::vector<issue_summary> issues;
    for (const auto& each : known) {
        if (issues.empty() || issues.back().first->issue != each.issue) issues.push_back({&each});
        issues.back().add(each);
    }
    std::ranges::stable_sort(issues, {}, &issue_summary::worst);
    string_map by_fault;
    for (const auto& each : issues) by_fault[each.first->fault.substr(0, each.first->fault.find(' '))] += each.row();
    std::vector<std::string> sections;
    for (const auto& [fault, rows] : by_fault) {
        sections.push_back(
            fmt::format("## At fault: {}\n\n| Known issue | Consequence | Between | Defect | Options that show it "
                        "|\n|---|---|---|---|---|\n{}",
                        fault.empty() ? "neither" : fault, rows));
    }
    return join(sections, "\n");
}

}  // namespace iop
