#pragma once

#include <cstdint>
#include <vector>

#include "support/text/described.hpp"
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
    /// Of a role's whole process: its processor time since the primers, and its largest resident size.
    duration processor_time{};
    std::int64_t peak_bytes = 0;

    bool operator==(const reading&) const = default;

    IOP_MEMBERS(reading, span, samples, lost, jumps, p90_ns, latencies, laps, longest_lap, processor_time, peak_bytes)
};

}  // namespace iop
