#include "coordinator/record/assessor.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ranges>
#include <set>

#include "circuits/judging/causes/impaired_link.hpp"
#include "circuits/judging/defects/hints.hpp"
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
    if (subject.security) lines.emplace_back("security", describe_security(subject));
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
               .network = header_.network,
               .stock = header_.stock,
               .secure = header_.secure} {
    for (const auto& file : header_.known_issues) {
        for (auto& each : read_known_issues(file)) summary_.known_issues.push_back(std::move(each));
        std::ranges::move(read_cures(file), std::back_inserter(summary_.cures));
    }
}

void assessor::add_client(const client_info& client) {
    summary_.clients.push_back(client);
    if (header_.pairs != pairs_kind::libraries) return;
    const auto name = library_name(client);
    if (std::ranges::count(summary_.libraries, name, &client_info::name) > 0) return;
    auto& added = summary_.libraries.emplace_back(client);
    added.name = name;
    added.host = added.address = "";
}

std::string assessor::label_of_client(const std::string& name) const {
    const auto* client = header_.pairs == pairs_kind::libraries ? client_named(summary_, name) : nullptr;
    return client == nullptr ? name : library_name(*client);
}

result assessor::result_of(const test_case& subject, const trial& finished) const {
    for (const auto& name : {finished.sender, finished.receiver}) {
        if (!name.empty() && client_named(summary_, name) == nullptr)
            throw input_error("a result names the unknown client '" + name + "'");
    }
    const auto& source = cases_.at(finished.position);
    result added{.suite = source.suite,
                 .name = source.name,
                 .sender = label_of_client(finished.sender),
                 .receiver = label_of_client(finished.receiver),
                 .position = finished.position,
                 .elapsed = finished.elapsed,
                 .family = source.invite_name(),
                 .constructs = constructs_of(subject),
                 .is_over_dds = subject.transport == transport_kind::dds,
                 .is_measurement = subject.measures.has_value(),
                 .has_rounds = subject.measures && subject.measures->rounds > 1 && header_.repeat == 1,
                 .is_silent = is_silent(finished.observed),
                 .is_secure = subject.security.has_value()};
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
        diagnose_in(added, subject, finished, added.judged.found);
    recognise(added, subject, known);
    const auto hosts = describe(finished.host);
    added.rerun = rerun_command(added, finished);
    if (added.judged.outcome != outcome_kind::pass && added.judged.outcome != outcome_kind::unsupported) {
        explain(added, subject, finished.observed);
        if (added.sender != finished.sender)
            added.explanation.emplace_back("clients", finished.sender + " -> " + finished.receiver);
        for (const auto& [name, text] : hosts) added.explanation.emplace_back(name + " host", text);
        if (!added.link.empty()) added.explanation.emplace_back("link", added.link);
        for (const auto& each : added.diagnosis) added.explanation.emplace_back("packets", each);
        for (const auto index : added.hints) {
            const auto& alike = summary_.known_issues[index];
            added.explanation.emplace_back("looks like", alike.issue + ": " + alike.reason);
        }
        added.explanation.emplace_back("rerun", added.rerun);
    }
    if (make_details_ != nullptr) added.details = make_details_(added, subject, finished.observed, known, hosts);
    return added;
}

void assessor::recognise(result& target, const test_case& subject,
                         const std::vector<const known_failure*>& known) const {
    const auto index_of = [&](const known_failure* each) {
        return static_cast<std::size_t>(each - summary_.known_issues.data());
    };
    const auto codes = codes_of(target);
    if (target.judged.outcome == outcome_kind::known_issue) {
        for (const auto* each : known) {
            if (std::ranges::all_of(each->findings, [&](const std::string& code) { return codes.contains(code); }))
                target.excuses.push_back(index_of(each));
        }
    }
    if (target.judged.outcome != outcome_kind::fail || codes.empty() || target.sender.empty()) return;
    for (const auto* each :
         resembling(summary_.known_issues, subject, target.judged.found, *client_named(summary_, target.sender),
                    *client_named(summary_, target.receiver)))
        target.hints.push_back(index_of(each));
}

void assessor::diagnose_in(result& target, const test_case& subject, const trial& finished,
                           const findings& found) const {
    target.diagnosis.clear();
    if (found.empty()) return;
    for (const auto& [text, at_fault] : diagnose(subject, finished.observed, found)) {
        if (at_fault.empty()) {
            target.diagnosis.push_back(text + ". The packets do not decide who is at fault.");
            continue;
        }
        const auto& end = subject.endpoint_named(at_fault);
        const auto& name = finished.client_of(end);
        const auto* client = client_named(summary_, name);
        target.diagnosis.push_back(
            fmt::format("{}. At fault: {}, the library of {}.", text,
                        client == nullptr ? name : client->implementation + " " + client->version, at_fault));
        if (target.blamed.empty())
            target.blamed = (client == nullptr ? name : client->implementation) + " " + name_of(end.spec.kind);
    }
}

const verdict& assessor::add_cure(const trial& again, const cured_case& cured) {
    summary_.cure_trials.push_back({again.position, label_of_client(again.sender), label_of_client(again.receiver),
                                    cured.cures, judge(cured.subject, again, {}, summary_.clients)});
    return summary_.cure_trials.back().judged;
}

void assessor::add_diagnosis(const test_case& subject, const trial& again, const std::vector<std::string>& captures) {
    const auto sender = label_of_client(again.sender);
    const auto receiver = label_of_client(again.receiver);
    for (auto& target : std::views::reverse(summary_.results)) {
        if (std::tie(target.position, target.sender, target.receiver) != std::tie(again.position, sender, receiver))
            continue;
        auto found = judge(subject, again).found;
        std::erase_if(found, [&](const finding& one) {
            return std::ranges::count(target.judged.found, one.code, &finding::code) == 0;
        });
        target.diagnosis = {"A second run, to record its packets, brought none."};
        if (again.observed.wire) diagnose_in(target, subject, again, found);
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
    // Only its packets tell a handshake that stalls at times from any other failure to match.
    return subject.security ||
           std::ranges::count(known_failures_of(summary_, named), subject.suite, &known_failure::suite) > 0;
}

void assessor::add_result(result judged) {
    if (header_.repeat > 1 || judged.has_rounds) return repeated_.add(std::move(judged), summary_.results);
    summary_.results.push_back(std::move(judged));
}

void assessor::end(duration elapsed) {
    summary_.elapsed = elapsed;
    repeated_.conclude(summary_.results);
    if (header_.fail_on) apply_fail_on(*header_.fail_on);
}

void assessor::apply_fail_on(consequence mildest) {
    std::set<std::string> issues;
    for (const auto& each : summary_.results) {
        for (const auto index : each.excuses) {
            const auto& known = summary_.known_issues[index];
            if (known.leads_to <= mildest) issues.insert(fmt::format("{} ({})", known.issue, label_of(known.leads_to)));
        }
    }
    // Any other defect has failed the run already.
    if (issues.empty()) return;
    add_run_error("fail-on", fmt::format("--fail-on {} does not excuse {}", name_of(mildest),
                                         join({issues.begin(), issues.end()}, ", ")));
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
    if (header_.strict && !fails_run(judged.judged.outcome, false)) command += " --strict";
    if (header_.repeat > 1) command += fmt::format(" --repeat {}", header_.repeat);
    for (const auto& [name, value] : header_.parameters) {
        if (name == "timeout" || cases_.at(judged.position).parameters.contains(name)) {
            command += " " + shell_word(fmt::format("{}={}", name, value));
        }
    }
    return header_.needs_login ? command + " # needs the broker's login, as in IOP_USERNAME and IOP_PASSWORD" : command;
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
