#pragma once

#include "circuits/judging/causes/host_evidence.hpp"
#include "circuits/judging/causes/starvation.hpp"
#include "circuits/language/case_recipe.hpp"
#include "circuits/model/evidence/history.hpp"

namespace iop {

/// One case on one ordered pair of clients, as it happened and before it is judged.
struct trial {
    /// The index of the case among those of the run.
    std::size_t position = 0;
    std::string sender;
    std::string receiver;
    applied_parameters parameters;
    duration elapsed{};
    history observed;
    stall_map stalls;
    host_evidence host;
    /// With `--capture`: a pcap file from each host, by the client that took it. These are not in the record.
    string_map packets;

    [[nodiscard]] const std::string& client_of(const endpoint& end) const {
        return !end.node.empty() ? end.node : end.on == side::sender ? sender : receiver;
    }

    IOP_MEMBERS(trial, position, sender, receiver, parameters, elapsed, observed, stalls, host)
};

}  // namespace iop
