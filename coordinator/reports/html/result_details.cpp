#include "coordinator/reports/html/result_details.hpp"

#include <algorithm>

#include "circuits/judging/checks/checks.hpp"
#include "circuits/judging/checks/tracing.hpp"
#include "circuits/judging/describe.hpp"
#include "coordinator/reports/html/end_settings.hpp"
#include "coordinator/reports/html/features.hpp"
#include "coordinator/reports/html/timeline.hpp"

namespace iop {
namespace {

/// Any case fits, with its witness circuit. A load may have thousands, which differ in their names alone.
constexpr std::size_t most_ends_shown = 66;
constexpr std::string_view clause_separator = "; ";

/// The places of the expectations that the verdict's findings come from.
std::vector<std::string> broken_promises(const result& judged, const test_case& subject, const history& recorded) {
    std::vector<std::string> places;
    const auto outcome = judged.judged.outcome;
    if ((outcome != outcome_kind::fail && outcome != outcome_kind::known_issue) || subject.measures ||
        !recorded.faults.empty())
        return places;
    const auto observed = traced(subject, recorded);
    const auto is_in_verdict = [&](const finding& each) {
        return std::ranges::count(judged.judged.found, each.code, &finding::code) > 0;
    };
    for (std::size_t place = 0; place < subject.expectations.size(); ++place) {
        if (std::ranges::any_of(check_all({subject.expectations[place]}, subject, observed), is_in_verdict))
            places.push_back(std::to_string(place));
    }
    return places;
}

std::string promise_json(const test_case& subject, const std::vector<std::string>& broken) {
    std::vector<std::string> expected;
    if (const auto& measures = subject.measures) {
        if (measures->must_be_lossless) expected.emplace_back("no sample is lost");
        if (measures->min_rate > 0) expected.push_back(counted(measures->min_rate, "sample") + " a second or more");
        for (const auto& [percent, most] : measures->max_latency) {
            expected.push_back("p" + std::to_string(percent) + " latency of at most " + format_duration(most));
        }
    } else {
        for (const auto& each : subject.expectations) expected.push_back(describe(each, subject));
    }
    return json_object({{"rule", json_string(subject.rule)},
                        {"transport", json_string(name_of(subject.transport))},
                        {"expected", json_array(expected, json_string)},
                        {"broken", json_array(broken)},
                        {"endCount", std::to_string(subject.endpoints.size())}});
}

std::string end_json(const endpoint& end, const test_case& subject) {
    return json_object({{"id", json_string(end.spec.id)},
                        {"kind", json_string(name_of(end.spec.kind))},
                        {"side", json_string(name_of(end.on))},
                        {"role", json_string(end.role)},
                        {"node", json_string(end.node)},
                        {"isWitness", json_bool(end.is_witness)},
                        {"settings", json_pairs(settings_of(end, subject))},
                        {"conflicts", json_pairs(conflicts_of(end, subject))}});
}

std::string known_issue_json(const known_failure* known) {
    return json_object({{"id", json_string(known->issue)},
                        {"reason", json_string(known->reason)},
                        {"evidence", json_string(known->evidence)},
                        {"findings", json_array(known->findings, json_string)},
                        {"maybe", json_array(known->maybe, json_string)},
                        {"isIntermittent", json_bool(known->intermittent)}});
}

/// Whole descriptions seldom repeat, because of the times in them, but their clauses do.
std::vector<shared_json> clauses_of(const std::string& id, std::string_view description) {
    std::vector<shared_json> clauses{shared_json(json_string(id))};
    for (;;) {
        const auto end = description.find(clause_separator);
        clauses.emplace_back(json_string(description.substr(0, end)));
        if (end == std::string_view::npos) return clauses;
        description.remove_prefix(end + clause_separator.size());
    }
}

/// The writers and readers, and then the roles that saw more than their peers joining.
std::vector<std::string> observers_of(const test_case& subject, const history& observed) {
    std::vector<std::string> ids;
    ids.reserve(subject.endpoints.size());
    for (const auto& each : subject.endpoints) ids.push_back(each.spec.id);
    for (const auto& each : observed.observations) {
        if (each.event == event_kind::peer_joined || ids.size() >= max_lanes) continue;
        if (std::ranges::find(ids, each.entity) == ids.end()) ids.push_back(each.entity);
    }
    return ids;
}

result_details::timed_json moment_json(const moment& each) {
    const auto event = each.event ? name_of(*each.event) : each.packet;
    return {each.at, each.span,
            shared_json(json_array({json_string(each.lane), json_string(event), json_string(each.text)}))};
}

}  // namespace

std::shared_ptr<const result_details> details_of(const result& judged, const test_case& subject,
                                                 const history& observed,
                                                 const std::vector<const known_failure*>& known,
                                                 const string_map& hosts) {
    auto details = std::make_shared<result_details>(
        result_details{.title = shared_json(json_string(subject.title)),
                       .promise = shared_json(promise_json(subject, broken_promises(judged, subject, observed))),
                       .features = shared_json(json_pairs(features_of(subject, judged.judged.found))),
                       .known_issues = shared_json(json_array(known, known_issue_json))});
    for (const auto& each : subject.endpoints) {
        if (details->ends.size() < most_ends_shown) details->ends.emplace_back(end_json(each, subject));
    }
    if (!observed.observations.empty() && !subject.measures && judged.judged.outcome != outcome_kind::unsupported) {
        for (const auto& id : observers_of(subject, observed)) {
            details->observed.push_back(clauses_of(id, describe_observations(id, subject, observed)));
        }
    }
    for (const auto& [name, text] : hosts) details->observed.push_back(clauses_of(name + " host", text));
    const auto timeline = timeline_of(observed);
    details->timeline.reserve(timeline.size());
    for (const auto& each : timeline) details->timeline.push_back(moment_json(each));
    for (const auto& [role, log] : observed.logs) {
        details->logs.emplace_back(json_array({json_string(role), json_string(trim(log))}));
    }
    return details;
}

}  // namespace iop
