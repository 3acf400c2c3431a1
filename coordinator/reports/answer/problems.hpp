#pragma once

#include "coordinator/record/tally.hpp"

namespace iop {

/// What the run has found out about a cure.
IOP_ENUM(cure_standing, verified, verified_in_part, failed, untried)

struct prescription {
    const cure* what = nullptr;
    cure_standing standing = cure_standing::untried;
    /// The cases that passed with it, and those that still failed.
    std::set<std::string> cured;
    std::set<std::string> uncured;

    /// "cure, verified in this run: make the type @final".
    [[nodiscard]] std::string text() const;
};

/// One defect between two libraries. It points into the run.
struct problem {
    /// Of its known issue, or of the one that it looks like. Empty if it has neither.
    std::string issue;
    bool is_new = false;
    std::string title;
    consequence leads_to = consequence::harmless;
    /// Empty if neither a known issue nor the packets tell.
    std::string fault;
    bool is_silent = true;
    bool is_only_when_mixed = false;
    std::vector<prescription> cures;
    result_list results;
    /// Such as "cyclone -> fastdds", or "both ways". Empty within one library.
    std::string direction;

    /// "cyclone -> fastdds, fault: fastdds reader, silent, only when mixed".
    [[nodiscard]] std::string circumstances() const;
    /// What it looks like, and its cures or that it has none.
    [[nodiscard]] std::vector<std::string> advice() const;
};

/// "fastdds 2.9.1".
std::string library_of(const run_summary& run, const std::string& client);

/// Those that the results of one pair of libraries show, worst first.
std::vector<problem> problems_in(const run_summary& run, const result_list& results);

}  // namespace iop
