#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "circuits/model/client_info.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

struct plan_options {
    /// Unique in every run; it keeps the case's topics apart from all others.
    std::string circuit;
    bool as_written = false;
    /// How long a wait may go without progress.
    duration patience = 5s;
    /// The real domain for each of `domains_of` the case.
    std::map<int, int> domains;
    network_settings network;
    /// The sides whose participants carry no name, so that no role waits for them.
    std::set<side> unannounced;
    /// Goes before each topic's name that does not start with it.
    std::string topic_prefix;
};

struct placed_role {
    role script;
    side on = side::sender;
    /// Its client, in a case that spreads over the lab.
    std::string node;
    /// Set for one that takes the place of a killed role of its name: the entity of that step, and its first round.
    std::string respawns;
    std::size_t first_round = 0;
};

struct circuit_plan {
    /// All have the same number of rounds.
    std::vector<placed_role> roles;
    /// How long the script's own pauses, periods and expected waits last.
    duration scripted_time{};
    /// About how many samples its streams write in that time.
    std::int64_t streamed_samples = 0;
    /// How many rounds begin with joining, creating or waiting for matches, before any other step.
    std::size_t set_up_rounds = 0;
    /// Round 0 joins, and each stage of a measured case is one further round.
    std::optional<measurement> measures;
};

/// What a topic of the case, or a glob over its topics, is called in the circuit.
std::string real_topic(std::string name, const test_case& subject, const plan_options& options);

/// The domains that the case's endpoints are on, in order.
std::vector<int> domains_of(const test_case& subject);

/// What a wait gets, or the whole case, that has `patience` on a clean link.
duration stretched(duration patience, const test_case& subject);

/// Cuts a case into roles, and its script into as few rounds as keep its order.
circuit_plan plan_circuit(const test_case& subject, const plan_options& options);

}  // namespace iop
