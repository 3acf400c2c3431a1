#include "circuits/language/measuring/placement.hpp"

#include <algorithm>
#include <functional>

#include "support/text/input_error.hpp"
#include "support/text/text.hpp"

namespace iop {

placement place(const placement_request& request) {
    auto publishing = request.may_publish;
    auto receiving = request.may_receive;
    // Nodes that could do nothing else publish first.
    std::ranges::stable_partition(publishing,
                                  [&](const auto& node) { return std::ranges::count(receiving, node) == 0; });
    publishing.resize(std::min({publishing.size(), request.max_publishing_nodes, request.circuits}));
    if (publishing.empty()) throw input_error("no client can publish");
    const auto publishes = [&](const std::string& node) { return std::ranges::count(publishing, node) > 0; };
    const auto busy = std::ranges::stable_partition(receiving, std::not_fn(publishes));
    if (request.single_role) receiving.erase(busy.begin(), busy.end());
    if (receiving.empty()) {
        throw input_error("no client is left to receive beside those that publish (" + join(publishing, ", ") +
                          "); add a client, lower max_publishing_node, or set single_role=false");
    }

    placement result;
    for (std::size_t i = 0; i < request.circuits; ++i) result.publishers.push_back(publishing[i % publishing.size()]);
    for (std::size_t i = 0; i < request.circuits * request.readers_per_circuit; ++i)
        result.readers.push_back(receiving[i % receiving.size()]);
    return result;
}

}  // namespace iop
