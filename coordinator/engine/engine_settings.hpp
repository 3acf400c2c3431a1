#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "circuits/model/client_info.hpp"
#include "coordinator/record/library_name.hpp"

namespace iop {

/// DDS domains `first` to `last`, both included.
struct domain_range {
    int first = 0;
    int last = 0;

    [[nodiscard]] int size() const { return last - first + 1; }
};

/// Both keep their RTPS ports clear of Linux's ephemeral ones. The second is far from production's domain 0.
constexpr domain_range loopback_domains{0, 100};
constexpr domain_range network_domains{215, 231};

/// A case on a pair. One that spreads over the lab has no sender and no receiver.
struct trial_name {
    std::string suite;
    std::string name;
    std::string sender;
    std::string receiver;

    auto operator<=>(const trial_name&) const = default;
};

struct engine_settings {
    std::string run_id;
    /// Globs over the names of clients, and with pairs of libraries over those of libraries too. Empty selects all.
    std::vector<std::string> senders;
    std::vector<std::string> receivers;
    pairs_kind pairs = pairs_kind::all;
    /// Unless it is empty, nothing else runs.
    std::set<trial_name> only;
    /// The positions of the cases that known issues name. Some wait in vain, so they start early.
    std::set<std::size_t> known_to_fail;
    /// How often each case runs on each pair.
    std::size_t repeat = 1;
    /// Whether the clients capture each case's packets. Cases then share no circuit and no domain.
    bool capture = false;
    /// What the link does to every case over DDS, as `parse_impairment` takes it.
    std::string network;
    /// Enlistment ends as soon as this many clients, and all the required ones, are there.
    std::size_t expected = 0;
    std::vector<std::string> required;
    /// How long enlistment lasts at most. Unset: 2 s, or `timeout` when clients are expected or required.
    std::optional<duration> enlist_time;
    /// The bound on a case beyond its scripted time. Unset: the longer of its clients' own, or `default_timeout`.
    std::optional<duration> timeout;
    /// For a run whose batches may wait in vain in any stage: how long a wait in one may go without progress. Zero
    /// is as in any case.
    duration batch_patience{};
    /// A client that is silent this long, while the broker is there, is given up.
    duration client_timeout = 10s;
    std::size_t jobs = 16;
    /// Whether a case that mostly waits counts as a part of a job, and one that streams fast as several.
    bool weighs_cases = false;
    bool as_written = false;
    bool stock = false;
    bool secure = false;
    bool keep_clients = false;
    /// Unset: by where the clients are.
    std::optional<domain_range> domains;
    bool multicast = false;
    /// Clocks are compared over UDP where that gets through. Otherwise, and when false, through the broker.
    bool clock_over_udp = true;
    string_map parameters;
    /// The users' types that the cases have. The clients compile them before the first case.
    std::vector<own_type> types;
};

constexpr duration default_timeout = 30s;

/// One wait gets a sixth of the timeout, so that a case which waits in vain several times still ends by itself.
constexpr duration patience_for(duration timeout) { return timeout / 6; }

/// Reads a positive time from the command line, where a bare number is seconds. Throws `input_error`.
duration parse_seconds(std::string_view text);

}  // namespace iop
