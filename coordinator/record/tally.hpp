#pragma once

#include <array>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "coordinator/record/result.hpp"

namespace iop {

constexpr auto all_outcomes = values_of<outcome_kind>();

/// How many results had each outcome, and their time.
class tally {
  public:
    void add(const result& finished);

    [[nodiscard]] std::size_t operator[](outcome_kind outcome) const;
    [[nodiscard]] std::size_t total() const;
    [[nodiscard]] duration elapsed() const { return elapsed_; }
    [[nodiscard]] bool fails_run(bool strict) const;
    /// "40 pass, 1 fail, 6 unsupported", without the outcomes that did not occur.
    [[nodiscard]] std::string describe() const;

  private:
    std::array<std::size_t, all_outcomes.size()> counts_{};
    /// They are among the errors.
    std::size_t not_run_ = 0;
    duration elapsed_{};
};

bool fails_run(outcome_kind outcome, bool strict);

using result_list = std::vector<const result*>;

tally tally_of(const result_list& results);

/// Also takes the name of a library. Null for a client that never enlisted.
const client_info* client_named(const run_summary& run, const std::string& name);

/// The codes of its findings.
std::set<std::string> codes_of(const result& subject);

/// Those of the run that apply to this case on this pair.
std::vector<const known_failure*> known_failures_of(const run_summary& run, const result& subject);

/// By position and then by pair, whatever finished first.
result_list in_report_order(const run_summary& run);

/// Those of `results` whose outcome `is_wanted`.
result_list having(result_list results, auto is_wanted) {
    std::erase_if(results, [&](const result* member) { return !is_wanted(member->judged.outcome); });
    return results;
}

/// Splits `results` by `key_of`. Groups keep the order of their first members.
template <class KeyOf>
std::vector<result_list> grouped(const result_list& results, KeyOf key_of) {
    std::map<std::invoke_result_t<KeyOf, const result&>, std::size_t> places;
    std::vector<result_list> groups;
    for (const auto* member : results) {
        const auto [place, is_new] = places.try_emplace(key_of(*member), groups.size());
        if (is_new) groups.emplace_back();
        groups[place->second].push_back(member);
    }
    return groups;
}

std::vector<result_list> by_suite(const result_list& results);
/// The members of a group share an outcome and a reason.
std::vector<result_list> by_reason(const result_list& results);

}  // namespace iop
