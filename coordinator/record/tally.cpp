#include "coordinator/record/tally.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <tuple>

namespace iop {

void tally::add(const result& finished) {
    ++counts_.at(static_cast<std::size_t>(finished.judged.outcome));
    if (finished.was_not_run()) ++not_run_;
    elapsed_ += finished.elapsed;
}

std::size_t tally::operator[](outcome_kind outcome) const { return counts_.at(static_cast<std::size_t>(outcome)); }

std::size_t tally::total() const { return std::reduce(counts_.begin(), counts_.end()); }

bool tally::fails_run(bool strict) const {
    return std::ranges::any_of(
        all_outcomes, [&](outcome_kind outcome) { return (*this)[outcome] > 0 && iop::fails_run(outcome, strict); });
}

std::string tally::describe() const {
    std::vector<std::string> parts;
    for (const auto outcome : all_outcomes) {
        const auto count = (*this)[outcome] - (outcome == outcome_kind::error ? not_run_ : 0);
        if (count > 0) parts.push_back(fmt::format("{} {}", count, name_of(outcome)));
    }
    if (not_run_ > 0) parts.push_back(fmt::format("{} not run", not_run_));
    return join(parts, ", ");
}

tally tally_of(const result_list& results) {
    tally counts;
    for (const auto* member : results) counts.add(*member);
    return counts;
}

bool fails_run(outcome_kind outcome, bool strict) {
    return outcome == outcome_kind::fail || outcome == outcome_kind::error || (strict && outcome != outcome_kind::pass);
}

result_list in_report_order(const run_summary& run) {
    result_list results;
    results.reserve(run.results.size());
    for (const auto& member : run.results) results.push_back(&member);
    std::ranges::sort(results, {}, [](const result* member) {
        return std::tie(member->position, member->sender, member->receiver, member->suite, member->name,
                        member->judged.reason);
    });
    return results;
}

const client_info* client_named(const run_summary& run, const std::string& name) {
    for (const auto* among : {&run.libraries, &run.clients}) {
        if (const auto found = std::ranges::find(*among, name, &client_info::name); found != among->end())
            return &*found;
    }
    return nullptr;
}

std::set<std::string> codes_of(const result& subject) {
    std::set<std::string> codes;
    for (const auto& each : subject.judged.found) codes.insert(each.code);
    return codes;
}

std::vector<const known_failure*> known_failures_of(const run_summary& run, const result& subject) {
    // A case that spreads over the lab has no pair.
    static const client_info nobody;
    const auto* sender = client_named(run, subject.sender);
    const auto* receiver = client_named(run, subject.receiver);
    std::vector<const known_failure*> known;
    for (const auto& each : run.known_issues) {
        if (each.applies_to(subject.suite, subject.name, sender != nullptr ? *sender : nobody,
                            receiver != nullptr ? *receiver : nobody, subject.constructs))
            known.push_back(&each);
    }
    return known;
}

std::vector<result_list> by_suite(const result_list& results) {
    return grouped(results, [](const result& member) { return member.suite; });
}

std::vector<result_list> by_reason(const result_list& results) {
    return grouped(results,
                   [](const result& member) { return std::pair(member.judged.outcome, member.judged.reason); });
}

}  // namespace iop
