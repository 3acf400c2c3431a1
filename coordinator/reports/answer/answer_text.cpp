#include "coordinator/reports/answer/answer_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "coordinator/reports/markdown.hpp"
#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

constexpr std::size_t longest_title = 96;
constexpr std::size_t most_pairs = 8;
constexpr std::size_t most_in_markdown = 8;
constexpr std::size_t most_listed = 40;

std::string line_of(const std::string& label, const std::string& text) {
    return fmt::format("  {:18}{}\n", label, one_line(text, longest_title));
}

/// "4 more: 1 lost data, 3 harmless".
std::string rest_text(std::span<const problem> rest) {
    std::map<consequence, std::size_t> counts;
    for (const auto& each : rest) ++counts[each.leads_to];
    std::vector<std::string> parts;
    parts.reserve(counts.size());
    for (const auto& [which, count] : counts) parts.push_back(fmt::format("{} {}", count, label_of(which)));
    return join(parts, ", ");
}

std::string needs_text(const workaround_use& use) {
    return fmt::format("{} ({} pass with it)", use.title(), use.passes.size());
}

std::string problem_text(const problem& each) {
    auto text =
        line_of(label_of(each.leads_to), (each.is_new ? "NEW " : "") + each.title) + line_of("", each.circumstances());
    const auto advice = each.advice();
    const std::size_t most_advice = each.is_new ? 2 : 1;
    for (const auto& line : std::span(advice).first(std::min(advice.size(), most_advice))) text += line_of("", line);
    return text;
}

std::string headline(const pair_answer& pair, bool colour) {
    const auto tone = pair.problems.empty() ? outcome_kind::pass : outcome_kind::known_issue;
    return fmt::format("\n{}: {}\n", painted(one_line(pair.title, longest_title), tone, colour), pair.verdict);
}

std::string in_full(const pair_answer& pair, std::size_t most_problems) {
    constexpr std::size_t most_workarounds = 3;
    std::string text;
    const auto shown = std::min(pair.problems.size(), most_problems);
    for (const auto& each : std::span(pair.problems).first(shown)) text += problem_text(each);
    if (shown < pair.problems.size())
        text += line_of(fmt::format("{} more", pair.problems.size() - shown),
                        rest_text(std::span(pair.problems).subspan(shown)));
    text += line_of("works", pair.works);
    if (!pair.security.empty()) text += line_of("security", pair.security);
    for (const auto& each : std::span(pair.workarounds).first(std::min(pair.workarounds.size(), most_workarounds)))
        text += line_of("workaround", needs_text(each));
    return text;
}

std::string in_brief(const pair_answer& pair, std::size_t most_problems) {
    std::string text;
    for (const auto& each : std::span(pair.problems).first(std::min(pair.problems.size(), most_problems))) {
        const bool has_cure = !each.cures.empty() && each.cures.front().standing <= cure_standing::verified_in_part;
        text +=
            line_of(label_of(each.leads_to),
                    fmt::format("{}{} ({}{})", each.is_new ? "NEW " : "", one_line(each.title, 64),
                                each.fault.empty() ? "fault undecided" : each.fault, has_cure ? ", has a cure" : ""));
    }
    return text;
}

/// Indented, so that nothing in it can end the block.
std::string code_block(const snippet& code) {
    std::string text = "\n";
    for (const auto& line : split(printable(code.text), '\n')) text += "    " + line + "\n";
    return text;
}

}  // namespace

std::string answer_text(const answer& found, bool colour) {
    const auto count = found.pairs.size();
    std::string text;
    for (const auto& pair : std::span(found.pairs).first(std::min(count, most_pairs))) {
        const bool is_first = text.empty();
        text += headline(pair, colour);
        text += is_first ? in_full(pair, count == 1 ? 7 : 4) : in_brief(pair, count <= 3 ? 3 : count <= 6 ? 1 : 0);
    }
    if (count > most_pairs)
        text += fmt::format("\n{} are in report.html.\n", count_of(count - most_pairs, "more pair"));
    return text + "\n" + (found.pairs.empty() ? "" : wrapped(found.untested)) + found.news + "\n";
}

std::string problem_list(const answer& found) {
    std::string text;
    for (const auto& pair : std::span(found.pairs).first(std::min(found.pairs.size(), most_pairs))) {
        if (!pair.problems.empty()) text += fmt::format("\nProblems of {}\n", one_line(pair.title));
        std::size_t new_ones = 0;
        for (const auto& each : pair.problems) {
            // Each of those is explained below.
            if (each.is_new && ++new_ones > most_listed / 4) continue;
            text += fmt::format("  {:18}{} [{}, {}]\n", label_of(each.leads_to), one_line(each.title, longest_title),
                                each.is_new ? "new" : one_line(each.issue), count_of(each.results.size(), "result"));
        }
        if (new_ones > most_listed / 4) text += fmt::format("  and {} more that are new\n", new_ones - most_listed / 4);
    }
    return text;
}

std::string answer_markdown(const answer& found) {
    std::string text;
    for (const auto& pair : std::span(found.pairs).first(std::min(found.pairs.size(), most_pairs))) {
        text += fmt::format("\n**{}:** {}\n", markdown_text(pair.title), markdown_text(pair.verdict));
        const auto shown = std::min(pair.problems.size(), &pair == &found.pairs.front() ? most_in_markdown : 3);
        text_table rows{{"Consequence", "Problem", "Where, and whose fault", "What to do"}};
        for (const auto& each : std::span(pair.problems).first(shown))
            rows.push_back({label_of(each.leads_to),
                            (each.is_new ? "NEW " : "") + one_line(each.title, 2 * longest_title), each.circumstances(),
                            join(each.advice(), "; ")});
        if (shown > 0) text += "\n" + markdown_table(rows);
        text += "\n";
        if (shown < pair.problems.size())
            text += fmt::format("- In report.html: {}.\n", rest_text(std::span(pair.problems).subspan(shown)));
        text += fmt::format("- Works: {}.\n", pair.works);
        if (!pair.security.empty()) text += fmt::format("- Security: {}.\n", pair.security);
        for (const auto& each : std::span(pair.workarounds).first(std::min(pair.workarounds.size(), most_in_markdown)))
            text += fmt::format("- Workaround: {}.\n", markdown_text(needs_text(each)));
    }
    return text + (found.pairs.empty() ? "" : fmt::format("\n{}\n", markdown_text(found.untested)));
}

std::string cures_markdown(const answer& found) {
    std::string text;
    std::set<std::string> shown;
    for (const auto& pair : found.pairs) {
        std::vector<const cure*> cures;
        for (const auto& each : pair.problems) {
            for (const auto& advice : each.cures) cures.push_back(advice.what);
        }
        for (const auto& each : pair.workarounds) cures.push_back(each.as_cure);
        std::erase(cures, nullptr);
        for (const auto* each : cures) {
            for (const auto* code : pair.snippets_of(*each)) {
                if (shown.size() == most_listed || !shown.insert(each->title + code->text).second) continue;
                text += fmt::format("\n**{}** ({}). {}\n{}", markdown_text(each->title),
                                    markdown_text(trim(code->library.implementation + " " + code->language)),
                                    markdown_text(each->caveat), code_block(*code));
            }
        }
    }
    return text.empty() ? "" : "\n### Cures to paste\n" + text;
}

}  // namespace iop
