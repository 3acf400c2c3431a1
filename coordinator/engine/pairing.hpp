#pragma once

#include "coordinator/engine/roster.hpp"

namespace iop {

struct client_pair {
    const member* sender = nullptr;
    const member* receiver = nullptr;

    [[nodiscard]] const member& on(side which) const { return which == side::sender ? *sender : *receiver; }

    /// The coordinator's `timeout`, or else the longer of the clients' own. Throws `input_error`.
    [[nodiscard]] duration timeout(const engine_settings& settings) const;

    /// The addresses of both.
    [[nodiscard]] network_settings network(const engine_settings& settings) const;
};

/// Who is tested against whom.
struct pairing {
    std::vector<client_pair> pairs;
    /// Every client that is in a pair.
    std::vector<const member*> involved;
    /// Whether a client that knows only the Qpid specification's messages listens to broadcasts.
    bool has_plain_listener = false;
    domain_range domains;
};

/// Every ordered pair of selected DDS clients, a client with itself included. Throws `input_error` for a pattern that
/// matches no client.
pairing pair_clients(const std::map<std::string, member>& members, const engine_settings& settings);

}  // namespace iop
