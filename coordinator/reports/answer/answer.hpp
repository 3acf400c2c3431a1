#pragma once

#include "coordinator/reports/answer/problems.hpp"

namespace iop {

/// Something that a driver did for its library, and an application would have to do itself.
struct workaround_use {
    /// In the driver's words.
    std::string notice;
    /// Null if no known-issue file describes it.
    const cure* as_cure = nullptr;
    result_list passes;

    [[nodiscard]] const std::string& title() const { return as_cure == nullptr ? notice : as_cure->title; }
};

struct pair_answer {
    /// "cyclone 0.10.2 with fastdds 2.9.1".
    std::string title;
    /// One client of each library.
    std::vector<const client_info*> libraries;
    /// "everyday traffic works, with 2 settings. 3 problems can lose or corrupt data."
    std::string verdict;
    /// "312 of 420 results, 172 of them with a workaround of ours".
    std::string works;
    /// "120 of 140 results under DDS Security pass; 3 problems show there". Empty if none was judged.
    std::string security;
    /// The most used first.
    std::vector<workaround_use> workarounds;
    std::vector<problem> problems;

    /// Those of the cure's snippets that are for one of the two libraries.
    [[nodiscard]] std::vector<const snippet*> snippets_of(const cure& remedy) const;
};

/// What a run says to the question whether its libraries can be mixed. It points into the run.
struct answer {
    /// Those of two libraries first, and then by their worst problem.
    std::vector<pair_answer> pairs;
    /// Both are sentences.
    std::string untested;
    std::string news;
};

answer answer_of(const run_summary& run);

std::vector<workaround_use> workarounds_in(const run_summary& run, const result_list& results);

}  // namespace iop
