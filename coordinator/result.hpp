#pragma once

#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "circuits/client_info.hpp"
#include "circuits/measuring/figures.hpp"
#include "circuits/outcome.hpp"
#include "control/clock/clock_estimate.hpp"

namespace iop {

/// A judged case on one pair of clients, with all that a report says about it. Any text may come from a peer.
struct result {
    std::string suite;
    std::string name;
    /// Client names. Both are empty when the result concerns the run itself, such as a required client being absent.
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
};

/// A whole run, as reports see it.
struct run_summary {
    std::string run_id;
    /// UTC, like 2026-01-31T12:00:00.
    std::string started;
    duration elapsed{};
    bool strict = false;
    std::vector<client_info> clients;
    /// By client, oldest first. A client that was never measured is absent. A `clock_track` fills in the times between.
    std::map<std::string, std::vector<clock_estimate>> clocks;
    /// The `name=value` arguments of the coordinator.
    string_map parameters;
    std::vector<std::string> warnings;
    /// In the order in which they finished.
    std::vector<result> results;
};

}  // namespace iop
