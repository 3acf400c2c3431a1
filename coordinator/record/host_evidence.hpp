#pragma once

#include <map>
#include <optional>
#include <string>

#include "circuits/duration.hpp"

namespace iop {

struct trial;

/// What the hosts of one case did to it.
struct host_evidence {
    /// How far the system clock was set, by the name of the client or by `coordinator_host`.
    std::map<std::string, duration> clock_steps;

    [[nodiscard]] bool empty() const { return clock_steps.empty(); }

    static void fields(auto&& field) { field("clock_steps", &host_evidence::clock_steps); }
};

/// What a host or the broker did that explains why a path check failed, if anything.
std::optional<std::string> find_host_cause(const trial& finished);

}  // namespace iop
