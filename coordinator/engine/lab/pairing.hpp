#pragma once

#include <set>

#include "circuits/language/case_recipe.hpp"
#include "circuits/model/evidence/history.hpp"
#include "circuits/model/test_case.hpp"
#include "coordinator/engine/lab/roster.hpp"

namespace iop {

/// What decides which clients a case is for.
struct case_kind {
    transport_kind transport = transport_kind::dds;
    bool admits_plain_clients = false;
    /// It is a measurement, beside which no other case runs.
    bool runs_alone = false;
    /// It runs once, over all the clients, and not on each pair.
    bool spreads = false;

    /// Whether it waits for its pair's path check.
    [[nodiscard]] bool needs_path() const { return transport == transport_kind::dds && !spreads; }
};

case_kind kind_of(const test_case& subject);
bool plays(const member& client, case_kind kind);

struct client_pair {
    const member* sender = nullptr;
    const member* receiver = nullptr;
    /// The index of the first pair that gives the same results, and stands for all of them. Its own in most runs.
    std::size_t first_equal = 0;

    [[nodiscard]] const member& on(side which) const { return which == side::sender ? *sender : *receiver; }

    [[nodiscard]] bool plays(case_kind kind) const { return iop::plays(*sender, kind) && iop::plays(*receiver, kind); }
    [[nodiscard]] bool has_plain_client() const { return sender->is_plain() || receiver->is_plain(); }

    [[nodiscard]] bool has_lost_client() const { return !sender->lost.empty() || !receiver->lost.empty(); }
    [[nodiscard]] bool has_xcdr2() const {
        const auto needs = [](entity_kind kind) {
            return feature::setting(&qos_settings::representation, representation_kind::xcdr2, kind);
        };
        return !first_lack({{needs(entity_kind::writer)}, {needs(entity_kind::reader)}});
    }

    /// The coordinator's `timeout`, or else the longer of the clients' own. Throws `input_error`.
    [[nodiscard]] duration timeout(const engine_settings& settings) const;

    /// Why one of the two would decline a case with these needs, if one would.
    [[nodiscard]] std::optional<fault> first_lack(const case_needs& needs) const;
    /// The sides whose participants carry no name.
    [[nodiscard]] std::set<side> unannounced() const;
};

/// What the results of a client are called.
std::string label_in(const engine_settings& settings, const member& client);

/// Who is tested against whom.
struct pairing {
    std::vector<client_pair> pairs;
    /// By `first_equal`: the indexes of those pairs, each of which can play the cases of any.
    std::map<std::size_t, std::vector<std::size_t>> equals;
    /// Every client that is in a pair.
    std::vector<const member*> involved;
    std::vector<const member*> senders;
    std::vector<const member*> receivers;
    /// Whether a client that knows only the Qpid specification's messages listens to broadcasts.
    bool has_plain_listener = false;
    domain_range domains;
    /// Set if the run is secure, and its clients have their users' credentials.
    std::optional<own_grant> grant;
};

/// Gives `target` the clients among the senders, and among the receivers, that can take part in a case of this kind.
void name_nodes(const pairing& clients, case_kind kind, applied_parameters& target);

/// The indexes of the pairs between which a case that spreads sends samples.
std::set<std::size_t> pairs_under(const test_case& subject, const pairing& clients);

/// The same, with those that `target` lacks added to it. They are in no `equals`, so they play only a path check.
std::set<std::size_t> add_pairs_under(const test_case& subject, const std::map<std::string, member>& members,
                                      pairing& target);

/// Those of its pair, or all that it spreads over.
std::vector<const client_info*> hosts_of(const test_case& subject, const client_pair& clients,
                                         const std::map<std::string, member>& members);

/// Set if the case is over IPv6, or one of its hosts has nothing else, and another cannot go along.
std::optional<fault> lack_of_ipv6(const test_case& subject, const std::vector<const client_info*>& hosts);

/// With the addresses of its hosts.
network_settings network_for(const test_case& subject, const client_pair& clients,
                             const std::map<std::string, member>& members, const engine_settings& settings);

/// Every ordered pair of selected clients, a client with itself included unless it is plain, or those that the settings
/// choose among them. Throws `input_error` for a
/// pattern that matches no client.
pairing pair_clients(const std::map<std::string, member>& members, const engine_settings& settings);

}  // namespace iop
