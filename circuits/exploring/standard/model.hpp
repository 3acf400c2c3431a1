#pragma once

#include "circuits/exploring/standard/qos_rules.hpp"
#include "circuits/exploring/standard/reader_model.hpp"

/// An executable model of DDS 1.4: from a script to every result that the standard allows. `docs/exploring.md` says
/// what it covers, and where it leaves a choice.
namespace iop::standard {

struct allowed_results {
    /// By writer and reader, for those that exist at the same time. A pair that matches at any time is `matched`.
    std::map<std::pair<std::string, std::string>, match_verdict> matches;
    std::vector<change> changes;
    /// By reader. What one of them observes sets no limit to another.
    std::map<std::string, std::set<reader_result>> results;
    /// By entity: how many of its `set` steps have to be refused.
    std::map<std::string, std::int64_t> refusals;
};

/// The model ends before the first step that is not legal, that a conforming library could wait in for ever, or that it
/// does not know.
struct coverage_end {
    /// How many of the case's own steps it has gone through, with that one. Any run of priming steps is one.
    std::size_t own_steps = 0;
};

/// The script must have its creations. Expectations and the witness circuit are passed over.
std::variant<allowed_results, coverage_end> allowed_for(const test_case& subject);

}  // namespace iop::standard
