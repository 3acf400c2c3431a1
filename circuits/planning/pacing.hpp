#pragma once

#include "circuits/model/test_case.hpp"

/// Keeps a case's own traffic from flooding a network, with no change to its QoS or its samples.
namespace iop {

/// How long a case may keep a link's queue waiting. Longer delays would trip the deadlines and leases of others.
constexpr duration longest_queue_time = 200ms;
/// The same for samples that are written at once. Many a queue holds only 50 ms, and drops the rest.
constexpr duration longest_burst_time = 40ms;

/// In bytes on the wire, roughly.
struct traffic_volume {
    std::int64_t in_flight = 0;
    std::int64_t total = 0;
};

/// The time that `bytes` take at `rate`, in bytes per second.
duration transfer_time(std::int64_t bytes, double rate);

/// Lets the writers of a DDS case without steps wait for the readers after each window of samples.
void write_in_windows(test_case& target, double rate);

/// Gives each write and stream that has no period of its own one that leaves room on the link.
void slow_down_writes(test_case& target, double rate);

traffic_volume volume_of(const test_case& subject);

}  // namespace iop
