#pragma once

#include <cstdint>
#include <vector>

#include "support/text/duration.hpp"

namespace iop {

/// What metered readers took in one span of time.
struct reading {
    duration span{};
    std::int64_t samples = 0;
    std::int64_t lost = 0;
    /// How often a writer's numbers went back.
    std::int64_t jumps = 0;
    std::int64_t p90_ns = 0;
    /// The latencies, as `histogram::sparse` gives them.
    std::vector<std::int64_t> latencies;
    /// From the coordinator: how many turns of the case's loop it covers, and the longest of them.
    std::int64_t laps = 0;
    duration longest_lap{};

    bool operator==(const reading&) const = default;

    static void fields(auto&& field) {
        field("span", &reading::span);
        field("samples", &reading::samples);
        field("lost", &reading::lost);
        field("jumps", &reading::jumps);
        field("p90_ns", &reading::p90_ns);
        field("latencies", &reading::latencies);
        field("laps", &reading::laps);
        field("longest_lap", &reading::longest_lap);
    }
};

}  // namespace iop
