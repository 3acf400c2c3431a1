#include "circuits/judging/judge.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "circuits/judging/causes/causes.hpp"
#include "circuits/judging/causes/impaired_link.hpp"
#include "circuits/judging/checks/checks.hpp"
#include "circuits/judging/checks/standing_checks.hpp"

namespace iop {
namespace {

const fault* find_fault(const history& observed, fault_kind kind) {
    const auto found = std::ranges::find(observed.faults, kind, &fault::kind);
    return found == observed.faults.end() ? nullptr : &*found;
}

std::string summary_of(const findings& found) {
    constexpr std::size_t most_named = 3;
    std::vector<std::string> texts;
    for (std::size_t i = 0; i < std::min(found.size(), most_named); ++i) texts.push_back(found[i].text);
    if (found.size() > most_named) texts.push_back(fmt::format("and {} more", found.size() - most_named));
    return join(texts, "; ");
}

bool has_code(const findings& found, const std::string& code) {
    return std::ranges::find(found, code, &finding::code) != found.end();
}

verdict weigh_against(const std::vector<const known_failure*>& known, const findings& found, bool is_altered) {
    std::vector<std::string> excuses;
    auto unexplained = found;
    for (const auto* each : known) {
        if (!std::ranges::all_of(each->findings, [&](const std::string& code) { return has_code(found, code); })) {
            // A defect is recorded as it shows on a clean link, without --stock and without --secure.
            if (each->intermittent || is_altered) continue;
            return {outcome_kind::fail,
                    found.empty()
                        ? fmt::format("the known issue '{}' no longer occurs; remove or narrow it", each->issue)
                        : fmt::format("{} (not as the known issue '{}' records)", summary_of(found), each->issue),
                    found};
        }
        std::erase_if(unexplained, [&](const finding& one) {
            return std::ranges::count(each->findings, one.code) + std::ranges::count(each->maybe, one.code) > 0;
        });
        auto excuse = each->issue + ": " + each->reason;
        if (std::ranges::count(excuses, excuse) == 0) excuses.push_back(std::move(excuse));
    }
    if (found.empty()) return {outcome_kind::pass};
    if (unexplained.empty()) return {outcome_kind::known_issue, join(excuses, " "), found};
    return {outcome_kind::fail, summary_of(unexplained), found};
}

verdict weigh_history(const test_case& subject, const trial& finished, const std::vector<const known_failure*>& known) {
    const auto& observed = finished.observed;
    findings found;
    for (const auto& each : observed.faults) {
        if (each.kind == fault_kind::error || each.kind == fault_kind::declined) continue;
        found.push_back({each.role + "." + name_of(each.kind), each.text});
    }
    if (found.empty()) {
        if (const auto* error = find_fault(observed, fault_kind::error)) return {outcome_kind::error, error->text};
        if (!subject.flaws.empty()) return {outcome_kind::error, join(subject.flaws, "; ")};
        if (const auto* lack = find_fault(observed, fault_kind::declined))
            return {outcome_kind::unsupported, lack->text};
        if (const auto bypass = find_bypass(subject, observed)) return {outcome_kind::unsupported, *bypass};
        try {
            found = check_case(subject, observed);
        } catch (const std::exception& broken) {
            return {outcome_kind::error, std::string("a check broke: ") + broken.what()};
        }
        if (!found.empty() && std::ranges::all_of(found, &finding::inconclusive)) {
            return {outcome_kind::error, summary_of(found), found};
        }
        std::erase_if(found, std::mem_fn(&finding::inconclusive));
    }

    return weigh_against(
        known, found,
        has_never_begun(found) || !subject.network.empty() || finished.parameters.stock || finished.parameters.secure);
}

}  // namespace

verdict judge(const test_case& subject, const trial& finished, const std::vector<const known_failure*>& known,
              const std::vector<client_info>& clients) {
    auto judged = weigh_history(subject, finished, known);
    if (judged.outcome == outcome_kind::fail && may_follow_from_the_link(judged.found, known)) {
        if (const auto assumption = clean_link_assumption(subject); !assumption.empty())
            return {outcome_kind::unsupported, "the case assumes a clean link: " + assumption, judged.found};
    }
    const auto excuse = find_cause(judged, subject, finished, known, clients);
    if (!excuse) return judged;
    // The text of a known issue would blame the library after all.
    const bool was_known = judged.outcome == outcome_kind::known_issue && !judged.found.empty();
    return {outcome_kind::error,
            fmt::format("{}. Meanwhile: {}", *excuse, was_known ? judged.found.front().text : judged.reason),
            judged.found};
}

bool is_worse(outcome_kind one, outcome_kind other) {
    using enum outcome_kind;
    static constexpr std::array best_to_worst{pass, known_issue, unsupported, error, fail};
    return std::ranges::find(best_to_worst, one) > std::ranges::find(best_to_worst, other);
}

verdict judge_flaky(verdict worst, const std::string& counts) {
    worst.reason = fmt::format("flaky ({}): {}", counts, worst.reason);
    // An intermittent known issue accounts for a mix. Nothing accounts for declining a case only at times.
    if (worst.outcome == outcome_kind::unsupported) worst.outcome = outcome_kind::fail;
    return worst;
}

}  // namespace iop
