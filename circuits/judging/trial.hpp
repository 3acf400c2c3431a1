#pragma once

#include "circuits/judging/causes/host_evidence.hpp"
#include "circuits/judging/causes/starvation.hpp"
#include "circuits/language/case_recipe.hpp"
#include "circuits/model/evidence/history.hpp"
#include "circuits/wire/capture.hpp"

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
    /// What the links have recorded, and the time since 1970 at which the case began. The record has none of these
    /// three.
    std::vector<datagram> packets;
    duration began{};
    /// With `--capture`, a client that has no link sends a pcap file of its host. These are by client.
    string_map host_captures;

    [[nodiscard]] const std::string& client_of(const endpoint& end) const {
        return !end.node.empty() ? end.node : end.on == side::sender ? sender : receiver;
    }

    IOP_MEMBERS(trial, position, sender, receiver, parameters, elapsed, observed, stalls, host)
};

}  // namespace iop
