#include "circuits/exploring/causes.hpp"

#include <algorithm>

#include "circuits/judging/defects/hints.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

/// A known issue records a defect as one case shows it, and another case may show it in a kindred way.
std::string family_of(const std::string& symptom) {
    const std::map<std::string, std::vector<std::string>> families{
        {"matching", {"no-match", "unexpected-match", "no-incompatible", "wrong-policy", "unexpected-sample"}},
        {"samples", {"*-samples", "prime-failed", "timed-out", "unacknowledged"}},
        {"instances", {"*-disposed", "*-no_writers"}}};
    for (const auto& [family, globs] : families) {
        if (matches_any(globs, symptom)) return family;
    }
    return symptom;
}

/// Whether a wait for anything but a match has run out, and an entity that failed to match was never created.
bool is_cut_short(const findings& found, const history& observed) {
    const auto is_in_vain = [](const observation& each) {
        return each.event == event_kind::unacknowledged ||
               (each.event == event_kind::timed_out && each.text() != name_of(event_kind::decided));
    };
    return std::ranges::any_of(observed.observations, is_in_vain) &&
           std::ranges::any_of(found, [&](const finding& each) {
               return observed.total(each.code.substr(0, each.code.rfind('.')), event_kind::created) == 0;
           });
}

/// These say how a case looks at a defect, and not what brings it about.
bool is_incidental(const std::string& trait) {
    return matches_any({"*.event=*", "*.model=*", "*.writes=*", "*history=*", "*.step=wait_for_acks", "*.step=resume",
                        "*.type=Blob*", "client.link"},
                       trait);
}

}  // namespace

std::string symptom_of(std::string_view code) {
    const std::string kind(code.substr(code.rfind('.') + 1));
    if (kind == "no-sample" || kind == "no-samples") return "missing-samples";
    return kind == "excess-sample" ? "extra-samples" : kind;
}

std::vector<std::string> symptoms_of(const findings& found, const history& observed) {
    // Each of these can end the script, and all else follows from that.
    for (const auto* root : {"operation-failed", "change-refused", "write-failed", "unexpected-match"}) {
        if (std::ranges::any_of(found, [&](const finding& each) { return symptom_of(each.code) == root; }))
            return {root};
    }
    std::vector<std::string> symptoms;
    for (const auto& each : found) {
        auto symptom = symptom_of(each.code);
        if (family_of(symptom) == "matching") return {is_cut_short(found, observed) ? "timed-out" : symptom};
        if (std::ranges::count(symptoms, symptom) == 0) symptoms.push_back(std::move(symptom));
    }
    return symptoms;
}

signature::signature(std::string failure, const test_case& subject) : symptom(std::move(failure)) {
    for (auto& each : traits_of(subject)) {
        const auto value = each.find('=') + 1;
        // Any other depth or duration would most likely do as well.
        if (value > 0 && value < each.size() && each[value] >= '0' && each[value] <= '9') each.resize(value);
        if (!is_incidental(each)) traits.insert(std::move(each));
    }
    for (const auto kind : values_of<entity_kind>()) {
        const auto is_one = [&](const endpoint& each) { return each.spec.kind == kind && !each.is_witness; };
        if (std::ranges::count_if(subject.endpoints, is_one) > 1) traits.insert(name_of(kind) + "s");
    }
}

bool signature::explains(const signature& other) const {
    return symptom == other.symptom && std::ranges::includes(other.traits, traits);
}

known_defects::known_defects(const std::vector<known_failure>& known, const client_info& sender,
                             const client_info& receiver)
    : sender_(sender), receiver_(receiver) {
    std::ranges::copy_if(known, std::back_inserter(known_),
                         [&](const known_failure& each) { return may_have(each, sender, receiver); });
}

std::set<std::string> known_defects::lurking_in(const test_case& subject) const {
    const auto traits = traits_of(subject);
    std::set<std::string> issues;
    const known_failure* last = nullptr;
    for (const auto& each : known_) {
        const bool is_alike = last != nullptr && std::tie(last->issue, last->when, last->with, last->without) ==
                                                     std::tie(each.issue, each.when, each.with, each.without);
        if (!is_alike && has_circumstances(each, subject, traits)) issues.insert(each.issue);
        last = &each;
    }
    return issues;
}

std::vector<std::string> known_defects::behind(const std::string& symptom, const test_case& subject,
                                               const findings& found) const {
    std::vector<std::string> issues;
    const auto add_if = [&](const known_failure& known, auto is_alike) {
        if ((std::ranges::any_of(known.findings, is_alike) || std::ranges::any_of(known.maybe, is_alike)) &&
            std::ranges::count(issues, known.issue) == 0)
            issues.push_back(known.issue);
    };
    const auto is_same = [&](const std::string& code) { return symptom_of(code) == symptom; };
    // After a change of QoS, a wrong match shows only in what follows from it.
    const bool may_rematch = !subject.steps<action::set>().empty() && family_of(symptom) != "no-change_refused";
    const auto is_kindred = [&](const std::string& code) {
        const auto family = family_of(symptom_of(code));
        // A sample that is dropped, or kept, changes the state of its instance too.
        const bool follows = family == "samples" && family_of(symptom) == "instances";
        return family == family_of(symptom) || follows || (may_rematch && family == "matching");
    };
    for (const auto* each : resembling(known_, subject, found, sender_, receiver_)) add_if(*each, is_same);
    const auto traits = traits_of(subject);
    for (const auto& each : known_) {
        if (has_circumstances(each, subject, traits)) add_if(each, is_kindred);
    }
    return issues;
}

}  // namespace iop
