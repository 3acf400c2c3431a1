#pragma once

#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "circuits/judging/figures.hpp"
#include "circuits/judging/known_issues.hpp"
#include "circuits/model/client_info.hpp"
#include "circuits/model/outcome.hpp"
#include "control/clock/clock_estimate.hpp"

namespace iop {

struct result_details;

/// The suite of everyday traffic.
constexpr std::string_view stock_suite = "stock";
constexpr std::string_view interruption_text = "the run was interrupted";

/// A time that a case has bounded.
struct timing {
    std::string what;
    /// Unset if it never came to pass.
    std::optional<duration> measured;
    duration bound{};
};

/// A judged case on one pair of clients, with all that a report says about it. Any text may come from a peer.
struct result {
    std::string suite;
    std::string name;
    /// Client names, or those of their `libraries`. Both are empty when the result concerns the run itself, such as a
    /// required client being absent.
    std::string sender;
    std::string receiver;
    /// The case's place in the run. Reports sort by it, so that they do not depend on what finished first.
    std::size_t position = 0;
    duration elapsed{};
    verdict judged;
    /// Labelled lines that explain anything but a pass: `expected`, one per entity, `found`, `log` and `rerun`.
    std::vector<std::pair<std::string, std::string>> explanation;
    std::vector<std::string> workarounds;
    /// The name of the case that this is a variant of, or else its own.
    std::string family;
    std::shared_ptr<const figures> measured;
    /// The command that runs it again. Empty when the result concerns the run itself.
    std::string rerun;
    /// Its packet captures, as paths inside the results folder.
    std::vector<std::string> captures;
    /// With `--repeat`: the outcomes of its repetitions, such as "7 pass, 3 fail", and whether they differ.
    std::string repetitions;
    bool is_flaky = false;
    /// With `--repeat` or `has_rounds`: the outcome and the figures of each play that has figures, in order.
    std::vector<std::pair<outcome_kind, std::shared_ptr<const figures>>> measured_repetitions;
    std::shared_ptr<const result_details> details;
    /// Those of its users' types, by which known issues recognise it.
    std::set<construct> constructs;
    std::vector<timing> timings;
    /// What the link has done, if the case ran under an impaired one.
    std::string link;
    /// What its packets show of a failure, a sentence each.
    std::vector<std::string> diagnosis;
    /// The library and end that they blame, such as "fastdds reader".
    std::string blamed;
    /// Whether it says something about DDS libraries.
    bool is_over_dds = false;
    bool is_measurement = false;
    /// It is a measurement in several rounds, and `measured` is the median one.
    bool has_rounds = false;
    bool is_silent = false;
    bool is_secure = false;
    /// Indexes of the run's known issues: those that account for its findings, and for a fail those that it looks like.
    std::vector<std::size_t> excuses;
    std::vector<std::size_t> hints;

    /// It is an error only because the run was interrupted.
    [[nodiscard]] bool was_not_run() const {
        return judged.outcome == outcome_kind::error && suite != "run" && judged.reason.starts_with(interruption_text);
    }
};

/// A case that did not pass, played again with cures.
struct cure_trial {
    std::size_t position = 0;
    std::string sender;
    std::string receiver;
    /// As in `cured_case`.
    string_map cures;
    verdict judged;
};

/// Keeps of a case and its history what a report shows beyond the verdict, so that the history can be dropped. `known`
/// are the known failures that apply, and `hosts` what each client's host reported.
using details_maker = std::shared_ptr<const result_details> (*)(const result& judged, const test_case& subject,
                                                                const history& observed,
                                                                const std::vector<const known_failure*>& known,
                                                                const string_map& hosts);

/// A whole run, as reports see it.
struct run_summary {
    std::string run_id;
    /// UTC, like 2026-01-31T12:00:00.
    std::string started;
    duration elapsed{};
    bool strict = false;
    /// The results folder, as it was given to the run.
    std::string folder;
    std::vector<known_failure> known_issues;
    std::vector<client_info> clients;
    /// With `--pairs libraries`: what results name in place of clients, each like the first client that has it.
    std::vector<client_info> libraries;
    /// By client, oldest first. A client that was never measured is absent. A `clock_track` fills in the times between.
    std::map<std::string, std::vector<clock_estimate>> clocks;
    /// The `name=value` arguments of the coordinator.
    string_map parameters;
    std::vector<std::string> warnings;
    /// In the order in which they finished.
    std::vector<result> results;
    /// The run's `--network`.
    std::string network;
    bool stock = false;
    bool secure = false;
    std::vector<cure> cures;
    std::vector<cure_trial> cure_trials;
};

}  // namespace iop
