#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "support/text/described.hpp"
#include "support/text/duration.hpp"

namespace iop {

/// What the kernel has counted for a whole host, by the names in /proc/net/snmp.
struct drop_counters {
    /// Udp RcvbufErrors and MemErrors.
    std::int64_t receive_drops = 0;
    /// Udp SndbufErrors.
    std::int64_t send_drops = 0;
    /// Ip InDiscards and OutDiscards.
    std::int64_t discards = 0;
    /// Ip ReasmFails, which includes the timeouts.
    std::int64_t reassembly_failures = 0;
    /// Ip ReasmTimeout.
    std::int64_t reassembly_timeouts = 0;

    bool operator==(const drop_counters&) const = default;

    IOP_MEMBERS(drop_counters, receive_drops, send_drops, discards, reassembly_failures, reassembly_timeouts)
};

/// What a host can run out of. These are the keys of `host_report::shortages` and `host_report::limits`.
namespace resource {
constexpr auto threads = "threads";
constexpr auto files = "files";
constexpr auto memory = "memory";
constexpr auto folder = "folder";
constexpr auto shared_memory = "shared_memory";
}  // namespace resource

/// A smaller change of the system clock is not reported. No case has a tolerance that fine.
constexpr duration least_clock_step = 50ms;

/// What a client saw of its host while it played a role. These are facts; the coordinator decides what they explain.
struct host_report {
    /// By how much each has grown. Other cases and other programs add to them.
    drop_counters counted;
    /// In bytes: the most that IP fragments took up, the kernel's limit, and how much more they took up at the end than
    /// at the start.
    std::int64_t reassembly_memory = 0;
    std::int64_t reassembly_limit = 0;
    std::int64_t reassembly_growth = 0;
    /// Datagrams that found one of the driver's own sockets full.
    std::int64_t socket_drops = 0;
    /// The farthest that the system clock was set, forward or back.
    duration clock_step{};
    /// What was used up, each with the measurement that shows it.
    std::map<std::string, std::string> shortages;
    /// The limits that the driver ran under, such as "ulimit -u 256". Told only when it had trouble.
    std::map<std::string, std::string> limits;

    bool operator==(const host_report&) const = default;

    IOP_MEMBERS(host_report, counted, reassembly_memory, reassembly_limit, reassembly_growth, socket_drops, clock_step,
                shortages, limits)
};

}  // namespace iop
