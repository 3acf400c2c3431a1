#include "coordinator/reports/comparing/baseline.hpp"

#include <fmt/core.h>
#include <tinyxml2.h>

#include <algorithm>
#include <set>

#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

using code_set = std::set<std::string>;

/// What a `<failure>` says besides its cases.
struct entry {
    std::string suite;
    std::string sender;
    std::string receiver;
    code_set findings;
    bool intermittent = false;

    auto operator<=>(const entry&) const = default;
};

/// The client's library and version as a known issue names them. Empty if it cannot.
std::string pattern_for(const run_summary& run, const std::string& name) {
    const auto* client = client_named(run, name);
    if (client == nullptr || !is_plain_word(client->implementation, "_-.+/")) return {};
    auto version = client->version.substr(0, client->version.find_first_not_of("0123456789."));
    while (version.ends_with('.')) version.pop_back();
    const auto fits_an_integer = [](const std::string& digits) { return digits.size() <= 18; };
    const bool is_numeric = !version.starts_with('.') && version.find("..") == std::string::npos &&
                            std::ranges::all_of(split(version, '.'), fits_an_integer);
    return std::string(trim(client->implementation + " " + (is_numeric ? version : "")));
}

/// Why no new entry can excuse `failed`, or nothing.
std::string obstacle_for(const run_summary& run, const result& failed) {
    if (failed.judged.outcome == outcome_kind::error) return "an error is never a known issue";
    const auto codes = codes_of(failed);
    for (const auto* each : known_failures_of(run, failed)) {
        const auto is_found = [&](const std::string& code) { return codes.contains(code); };
        if (!each->intermittent && !std::ranges::all_of(each->findings, is_found))
            return fmt::format("the known issue '{}' must be removed or narrowed", each->issue);
    }
    if (codes.empty()) return "there is no finding to name";
    if (pattern_for(run, failed.sender).empty() && pattern_for(run, failed.receiver).empty())
        return "there is no library to name";
    return {};
}

/// `siblings` are the results of the same case. If the entry applies to one that lacks its findings, as with two
/// profiles of one library, that one must not fail for it.
entry entry_for(const run_summary& run, const result& failed, const result_list& siblings) {
    entry drafted{failed.suite, pattern_for(run, failed.sender), pattern_for(run, failed.receiver), codes_of(failed)};
    const auto covers = [&](const std::string& text, const std::string& name) {
        library_pattern pattern;
        read_text(text, pattern);
        const auto* client = client_named(run, name);
        return client != nullptr && pattern.matches(*client);
    };
    drafted.intermittent = failed.is_flaky || std::ranges::any_of(siblings, [&](const result* other) {
                               const auto outcome = other->judged.outcome;
                               return outcome != outcome_kind::error && outcome != outcome_kind::unsupported &&
                                      covers(drafted.sender, other->sender) &&
                                      covers(drafted.receiver, other->receiver) &&
                                      (other->is_flaky || !std::ranges::includes(codes_of(*other), drafted.findings));
                           });
    return drafted;
}

void write_failure(tinyxml2::XMLPrinter& xml, const entry& drafted, const result_list& failures) {
    std::vector<std::string> cases;
    for (const auto& group : grouped(failures, case_name)) cases.push_back(case_name(*group.front()));
    const auto attribute = [&](const char* name, const std::string& value) {
        if (!value.empty()) xml.PushAttribute(name, one_line(value, std::string::npos).c_str());
    };
    xml.OpenElement("failure");
    attribute("suite", drafted.suite);
    attribute("sender", drafted.sender);
    attribute("receiver", drafted.receiver);
    attribute("cases", join(cases, ", "));
    attribute("findings", join({drafted.findings.begin(), drafted.findings.end()}, ", "));
    attribute("intermittent", drafted.intermittent ? "true" : "");
    xml.CloseElement();
}

void write_text(tinyxml2::XMLPrinter& xml, const char* name, const std::string& text) {
    xml.OpenElement(name);
    xml.PushText(one_line(text).c_str());
    xml.CloseElement();
}

/// Failures with the same findings probably have one cause, so they share an issue.
std::string xml_of(const run_summary& run, const std::map<code_set, std::map<entry, result_list>>& issues) {
    tinyxml2::XMLPrinter xml;
    xml.PushDeclaration(R"(xml version="1.0" encoding="UTF-8")");
    xml.PushComment(
        " A draft. For each issue find the cause, rewrite its reason and evidence, and keep only the side at fault. ");
    xml.OpenElement("known_issues");
    xml.PushAttribute("version", known_issues_format_version);
    std::size_t number = 0;
    for (const auto& [findings, entries] : issues) {
        const auto& example = *entries.begin()->second.front();
        xml.OpenElement("issue");
        xml.PushAttribute("id", one_line(fmt::format("draft-{}-{}", ++number, example.name)).c_str());
        write_text(xml, "reason", "Not yet explained: " + example.judged.reason);
        write_text(xml, "evidence",
                   fmt::format("None yet. Seen in the run {} of {}. To see it again: {}", run.run_id, run.started,
                               example.rerun));
        for (const auto& [drafted, failures] : entries) write_failure(xml, drafted, failures);
        xml.CloseElement();
    }
    xml.CloseElement();
    return xml.CStr();
}

}  // namespace

baseline_draft draft_baseline(const run_summary& run) {
    baseline_draft draft;
    std::map<code_set, std::map<entry, result_list>> issues;
    std::map<std::string, result_list> obstacles;
    const auto case_of = [](const result& each) { return std::pair(each.suite, each.name); };
    for (const auto& siblings : grouped(in_report_order(run), case_of)) {
        for (const auto* failed : having(siblings, [](outcome_kind outcome) { return fails_run(outcome, false); })) {
            if (const auto obstacle = obstacle_for(run, *failed); !obstacle.empty()) {
                obstacles[obstacle].push_back(failed);
                continue;
            }
            const auto drafted = entry_for(run, *failed, siblings);
            issues[drafted.findings][drafted].push_back(failed);
            ++draft.failures_covered;
        }
    }
    for (const auto& [obstacle, results] : obstacles) {
        draft.left_out.push_back(fmt::format("{}, because {}: {}", count_of(results.size(), "result"), obstacle,
                                             some_names(results, case_name)));
    }
    draft.xml = xml_of(run, issues);
    return draft;
}

}  // namespace iop
