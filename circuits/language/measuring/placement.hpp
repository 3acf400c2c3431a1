#pragma once

#include <string>
#include <vector>

namespace iop {

struct placement_request {
    std::size_t circuits = 1;
    std::size_t readers_per_circuit = 1;
    std::size_t max_publishing_nodes = 1;
    /// A node that publishes does not receive.
    bool single_role = true;
    std::vector<std::string> may_publish;
    std::vector<std::string> may_receive;
};

struct placement {
    /// The node of each circuit's writers.
    std::vector<std::string> publishers;
    /// The node of each reader, circuit by circuit.
    std::vector<std::string> readers;
};

/// Spreads the circuits and the readers over the nodes as evenly as possible. Throws `input_error` when no node is
/// left for one of the two.
placement place(const placement_request& request);

}  // namespace iop
