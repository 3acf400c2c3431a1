#include "coordinator/reports/answer/problems.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

bool is_mixed(const run_summary& run, const result& subject) {
    return library_of(run, subject.sender) != library_of(run, subject.receiver);
}

/// Whether each of the two libraries has passed the case with itself.
bool passes_unmixed(const run_summary& run, const result& subject) {
    return std::ranges::all_of(std::array{subject.sender, subject.receiver}, [&](const std::string& client) {
        return std::ranges::any_of(run.results, [&](const result& each) {
            return each.position == subject.position && each.judged.outcome == outcome_kind::pass &&
                   !is_mixed(run, each) && library_of(run, each.sender) == library_of(run, client);
        });
    });
}

void add_cure(problem& target, const known_failure& known, const result& subject, const run_summary& run) {
    if (!known.remedy) return;
    auto found =
        std::ranges::find(target.cures, known.remedy->id, [](const prescription& each) { return each.what->id; });
    if (found == target.cures.end()) found = target.cures.insert(found, {&*known.remedy});
    for (const auto& each : run.cure_trials) {
        const auto tried = each.cures.find(known.issue);
        if (each.position != subject.position || each.sender != subject.sender || each.receiver != subject.receiver ||
            tried == each.cures.end() || tried->second != known.remedy->id)
            continue;
        if (each.judged.outcome == outcome_kind::pass) found->cured.insert(subject.name);
        if (each.judged.outcome == outcome_kind::fail) found->uncured.insert(subject.name);
    }
    using enum cure_standing;
    found->standing = found->cured.empty() ? (found->uncured.empty() ? untried : failed)
                                           : (found->uncured.empty() ? verified : verified_in_part);
}

/// `known` accounts for the result, or looks like it, or is null.
void add_result(problem& target, const result& subject, const known_failure* known, const run_summary& run) {
    const auto codes = codes_of(subject);
    const bool is_first = target.results.empty();
    if (is_first) {
        target.issue = known == nullptr ? "" : known->issue;
        target.is_new = subject.judged.outcome == outcome_kind::fail;
        target.title = target.is_new ? subject.name + ": " + subject.judged.found.front().text : known->title;
        target.is_only_when_mixed = true;
    }
    target.leads_to =
        std::min(target.leads_to, target.is_new ? consequence_of({codes.begin(), codes.end()}) : known->leads_to);
    // A likeness is no evidence of whose fault it is.
    if (!target.is_new && !known->fault.empty()) target.fault = known->fault;
    if (target.fault.empty()) target.fault = subject.blamed;
    target.is_silent = target.is_silent && subject.is_silent;
    target.is_only_when_mixed = target.is_only_when_mixed && is_mixed(run, subject) &&
                                ((!target.is_new && known->needs_two_libraries()) || passes_unmixed(run, subject));
    if (is_mixed(run, subject)) {
        const auto* sender = client_named(run, subject.sender);
        const auto* receiver = client_named(run, subject.receiver);
        const auto direction = sender->implementation == receiver->implementation
                                   ? sender->version + " -> " + receiver->version
                                   : sender->implementation + " -> " + receiver->implementation;
        target.direction = is_first || target.direction == direction ? direction : "both ways";
    }
    if (known != nullptr) add_cure(target, *known, subject, run);
    if (is_first || target.results.back() != &subject) target.results.push_back(&subject);
}

}  // namespace

std::string library_of(const run_summary& run, const std::string& client) {
    const auto* info = client_named(run, client);
    return info == nullptr || info->implementation.empty() ? client : info->implementation + " " + info->version;
}

std::string prescription::text() const {
    constexpr std::array standings{"verified in this run", "verified for some of its cases",
                                   "which did not help in this run", "not verified"};
    return fmt::format("cure, {}: {}", standings.at(static_cast<std::size_t>(standing)), what->title);
}

std::string problem::circumstances() const {
    std::vector<std::string> parts{direction, "fault: " + (fault.empty() ? "undecided" : fault),
                                   is_silent ? "silent" : "", is_only_when_mixed ? "only when mixed" : ""};
    std::erase(parts, "");
    return join(parts, ", ");
}

std::vector<std::string> problem::advice() const {
    std::vector<std::string> lines;
    if (is_new && !issue.empty()) lines.push_back("it looks like the known issue " + issue);
    for (const auto& each : cures) lines.push_back(each.text());
    if (cures.empty()) lines.emplace_back("no cure known");
    return lines;
}

std::vector<problem> problems_in(const run_summary& run, const result_list& results) {
    std::map<std::string, problem> found;
    for (const auto* each : results) {
        for (const auto index : each->excuses)
            add_result(found["known " + run.known_issues[index].issue], *each, &run.known_issues[index], run);
        if (each->judged.outcome != outcome_kind::fail || each->judged.found.empty()) continue;
        const auto* alike = each->hints.empty() ? nullptr : &run.known_issues[each->hints.front()];
        const auto& cause = each->judged.found.front().code;
        add_result(found[alike == nullptr ? fmt::format("new {} {}", each->family, cause) : "like " + alike->issue],
                   *each, alike, run);
    }
    std::vector<problem> problems;
    problems.reserve(found.size());
    for (auto& [key, each] : found) {
        std::ranges::stable_sort(each.cures, {}, &prescription::standing);
        problems.push_back(std::move(each));
    }
    // Among equals, what is new comes first, then what everyday traffic meets, then what nobody would notice.
    std::ranges::stable_sort(problems, {}, [](const problem& each) {
        const bool is_everyday = std::ranges::count(each.results, stock_suite, &result::suite) > 0;
        return std::tuple(each.leads_to, !each.is_new, !is_everyday, !each.is_only_when_mixed, !each.is_silent,
                          -std::ssize(each.results));
    });
    return problems;
}

}  // namespace iop
