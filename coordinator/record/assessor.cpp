#include "coordinator/record/assessor.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ranges>
#include <set>

#include "circuits/judging/causes/impaired_link.hpp"
#include "circuits/judging/describe.hpp"
#include "circuits/judging/judge.hpp"
#include "circuits/judging/wire/diagnosis.hpp"
#include "circuits/model/own_types.hpp"

namespace iop {
namespace {

void explain(result& target, const test_case& subject, const history& observed) {
    auto& lines = target.explanation;
    if (!subject.title.empty()) lines.emplace_back("case", subject.title);
    if (!subject.rule.empty()) lines.emplace_back("rule", subject.rule);
    if (!observed.observations.empty() && !subject.measures) {
        for (const auto& each : subject.expectations) lines.emplace_back("expected", describe(each, subject));
        for (const auto& each : subject.endpoints) {
            lines.emplace_back(each.spec.id, describe_observations(each.spec.id, subject, observed));
        }
    }
    for (const auto& each : target.judged.found)
        lines.emplace_back("found", fmt::format("{} [{}]", each.text, each.code));
    for (const auto& [role, log] : observed.logs) lines.emplace_back(role + " log", trim(log));
}

}  // namespace

assessor::assessor(run_header header, const std::vector<case_recipe>& cases, details_maker make_details)
    : header_(std::move(header)),
      cases_(cases),
      make_details_(make_details),
      summary_{.run_id = header_.id,
               .started = header_.started,
               .strict = header_.strict,
               .folder = header_.folder,
               .parameters = header_.parameters,
               .network = header_.network} {
    for (const auto& file : header_.known_issues) {
        for (auto& each : read_known_issues(file)) summary_.known_issues.push_back(std::move(each));
    }
}

result assessor::result_of(const test_case& subject, const trial& finished) const {
    for (const auto& name : {finished.sender, finished.receiver}) {
        if (!name.empty() && client_named(summary_, name) == nullptr)
            throw input_error("a result names the unknown client '" + name + "'");
    }
    const auto& source = cases_.at(finished.position);
    result added{.suite = source.suite,
                 .name = source.name,
                 .sender = finished.sender,
                 .receiver = finished.receiver,
                 .position = finished.position,
                 .elapsed = finished.elapsed,
                 .family = source.invite_name(),
                 .constructs = constructs_of(subject)};
    const auto known = known_failures_of(summary_, added);
    added.judged = judge(subject, finished, known, summary_.clients);
    if (added.judged.outcome != outcome_kind::error) {
        if (auto measured = figures_of(subject, finished.observed))
            added.measured = std::make_shared<figures>(std::move(*measured));
    }
    for (const auto& each : finished.observed.observations) {
        if (each.event == event_kind::workaround && std::ranges::count(added.workarounds, each.text()) == 0) {
            added.workarounds.push_back(each.text());
        }
    }
    if (subject.uses_link()) added.link = describe_link(finished.observed);
    if (!finished.observed.observations.empty()) {
        for (const auto* each : subject.all<expected::in_time>())
            added.timings.push_back({each->label(), each->measure(finished.observed), each->within});
    }
    const auto outcome = added.judged.outcome;
    if (finished.observed.wire && (outcome == outcome_kind::fail || outcome == outcome_kind::known_issue))
        added.diagnosis = diagnosis_of(subject, finished, added.judged.found);
    const auto hosts = describe(finished.host);
    added.rerun = rerun_command(added, finished);
    if (added.judged.outcome != outcome_kind::pass && added.judged.outcome != outcome_kind::unsupported) {
        explain(added, subject, finished.observed);
        for (const auto& [name, text] : hosts) added.explanation.emplace_back(name + " host", text);
        if (!added.link.empty()) added.explanation.emplace_back("link", added.link);
        for (const auto& each : added.diagnosis) added.explanation.emplace_back("packets", each);
        added.explanation.emplace_back("rerun", added.rerun);
    }
    if (make_details_ != nullptr) added.details = make_details_(added, subject, finished.observed, known, hosts);
    return added;
}

std::vector<std::string> assessor::diagnosis_of(const test_case& subject, const trial& finished,
                                                const findings& found) const {
    std::vector<std::string> lines;
    if (found.empty()) return lines;
    for (const auto& [text, at_fault] : diagnose(subject, finished.observed, found)) {
        if (at_fault.empty()) {
            lines.push_back(text + ". The packets do not decide who is at fault.");
            continue;
        }
        const auto& name = finished.client_of(subject.endpoint_named(at_fault));
        const auto* client = client_named(summary_, name);
        lines.push_back(fmt::format("{}. At fault: {}, the library of {}.", text,
                                    client == nullptr ? name : client->implementation + " " + client->version,
                                    at_fault));
    }
    return lines;
}

void assessor::add_diagnosis(const test_case& subject, const trial& again, const std::vector<std::string>& captures) {
    for (auto& target : std::views::reverse(summary_.results)) {
        if (std::tie(target.position, target.sender, target.receiver) !=
            std::tie(again.position, again.sender, again.receiver))
            continue;
        auto found = judge(subject, again).found;
        std::erase_if(found, [&](const finding& one) {
            return std::ranges::count(target.judged.found, one.code, &finding::code) == 0;
        });
        target.diagnosis = again.observed.wire
                               ? diagnosis_of(subject, again, found)
                               : std::vector<std::string>{"A second run, to record its packets, brought none."};
        if (target.diagnosis.empty())
            target.diagnosis = {"It did not fail in that way in a second run, which recorded its packets."};
        target.captures.insert(target.captures.end(), captures.begin(), captures.end());
        auto& lines = target.explanation;
        for (const auto& each : target.diagnosis) lines.emplace(lines.end() - (lines.empty() ? 0 : 1), "packets", each);
        return;
    }
}

bool assessor::foresees_failure(const test_case& subject, const std::string& sender,
                                const std::string& receiver) const {
    const result named{.suite = subject.suite,
                       .name = subject.name,
                       .sender = sender,
                       .receiver = receiver,
                       .constructs = constructs_of(subject)};
    return !known_failures_of(summary_, named).empty();
}

void assessor::add_result(result judged) {
    if (header_.repeat > 1) return repeated_.add(std::move(judged), summary_.results);
    summary_.results.push_back(std::move(judged));
}

void assessor::end(duration elapsed) {
    summary_.elapsed = elapsed;
    repeated_.conclude(summary_.results);
}

const result& assessor::add_run_error(const std::string& name, const std::string& text) {
    return summary_.results.emplace_back(result{.suite = "run", .name = name, .judged = {outcome_kind::error, text}});
}

std::string assessor::rerun_command(const result& judged, const trial& finished) const {
    auto command = header_.rerun_command;
    if (const auto argument = header_.suite_arguments.find(judged.suite); argument != header_.suite_arguments.end()) {
        command += " --suite " + shell_word(argument->second);
    }
    command += " --test " + shell_word(judged.name);
    if (!judged.sender.empty())
        command += fmt::format(" --sender {} --receiver {}", shell_word(judged.sender), shell_word(judged.receiver));
    for (const auto& [option, nodes] : {std::pair(" --sender ", &finished.parameters.publishing_nodes),
                                        std::pair(" --receiver ", &finished.parameters.receiving_nodes)}) {
        if (nodes->size() == summary_.clients.size()) continue;
        for (const auto& name : *nodes) command += option + shell_word(name);
    }
    if (header_.repeat > 1) command += fmt::format(" --repeat {}", header_.repeat);
    for (const auto& [name, value] : header_.parameters) {
        if (name == "timeout" || cases_.at(judged.position).parameters.contains(name)) {
            command += " " + shell_word(fmt::format("{}={}", name, value));
        }
    }
    return command;
}

std::vector<std::string> suites_declined_whole(const run_summary& summary, const std::vector<case_recipe>& cases) {
    std::set<std::string> declined;
    for (const auto& each : cases) declined.insert(each.suite);
    for (const auto& each : summary.results) {
        if (each.judged.outcome != outcome_kind::unsupported) declined.erase(each.suite);
    }
    return {declined.begin(), declined.end()};
}

bool has_failures(const run_summary& summary) {
    return std::ranges::any_of(summary.results,
                               [&](const result& each) { return fails_run(each.judged.outcome, summary.strict); });
}

}  // namespace iop
