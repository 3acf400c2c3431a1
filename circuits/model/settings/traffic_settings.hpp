#pragma once

#include <cstdint>
#include <string>

#include "support/text/described.hpp"

namespace iop {

/// The number of a metered writer's last sample. The counted ones go from 1 to `metered_numbers`, and round again.
constexpr std::int64_t closing_number = -2;
constexpr std::int64_t metered_numbers = 1 << 30;

/// What an entity does in a benchmark or under load.
struct traffic_settings {
    /// Its samples are counted and timed, and not observed one by one.
    bool metered = false;
    /// A writer packs small samples into larger packets.
    bool batching = false;
    /// A writer fills buffers that its library lends it.
    bool loans = false;
    /// The participant may use shared memory in place of UDP.
    bool shared_memory = false;
    /// A reader answers a heartbeat at once, where its library would wait.
    bool quick_acks = false;

    /// A writer that only answers is left out of `pump` and `burst`.
    bool answers = false;

    /// How many writers a reader hears, and how many samples it is owed for each that a `collect` counts.
    int sources = 1;
    int fan_in = 1;
    /// The writer through which a reader answers each sample. An answer keeps the sample's timestamp.
    std::string answer_with;
    /// The reader's samples are answers: half their age is the latency, and its own answer is a new sample.
    bool ends_round_trip = false;
    /// The reader takes on a thread of its own, where it may block, and at most one sample in each `read_period`.
    bool has_thread = false;
    /// The role keeps the timestamp and latency of this reader's first samples.
    bool keeps_raw = false;

    bool operator==(const traffic_settings&) const = default;

    IOP_MEMBERS(traffic_settings, metered, batching, loans, shared_memory, answers, sources, fan_in, answer_with,
                ends_round_trip, has_thread, keeps_raw, quick_acks)
};

}  // namespace iop
