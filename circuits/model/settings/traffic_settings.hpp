#pragma once

#include <cstdint>
#include <string>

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

    static void fields(auto&& field) {
        field("metered", &traffic_settings::metered);
        field("batching", &traffic_settings::batching);
        field("loans", &traffic_settings::loans);
        field("shared_memory", &traffic_settings::shared_memory);
        field("answers", &traffic_settings::answers);
        field("sources", &traffic_settings::sources);
        field("fan_in", &traffic_settings::fan_in);
        field("answer_with", &traffic_settings::answer_with);
        field("ends_round_trip", &traffic_settings::ends_round_trip);
        field("has_thread", &traffic_settings::has_thread);
        field("keeps_raw", &traffic_settings::keeps_raw);
    }
};

}  // namespace iop
