#pragma once

#include <array>
#include <cstdint>

#include "support/text/described.hpp"

namespace iop {

/// What takes a sample from one process to another. `udp` is over the addresses that the clients have.
IOP_ENUM(carrier_kind, udp, udp6, tcp, shared_memory)

/// What a role's link has really done. All but the first two count RTPS datagrams.
struct link_counts {
    std::int64_t frames = 0;
    std::int64_t lost_frames = 0;
    /// All that the process has sent, whatever became of them.
    std::int64_t datagrams = 0;
    /// Dropped by `loss`, by an outage, by a `drop` step, and by the full queue of a `rate`.
    std::int64_t lost = 0;
    std::int64_t cut = 0;
    std::int64_t aimed = 0;
    std::int64_t overflowed = 0;
    std::int64_t delayed = 0;
    std::int64_t reordered = 0;
    std::int64_t duplicated = 0;
    /// Those with an application's samples, and how many of them `loss` has dropped.
    std::int64_t with_samples = 0;
    std::int64_t lost_with_samples = 0;
    /// Those that the capture had no room for.
    std::int64_t unrecorded = 0;
    std::int64_t tampered = 0;
    /// Those of `with_samples` that went over IPv6, and the messages with samples that TCP carried past the link.
    std::int64_t with_samples_over_ipv6 = 0;
    std::int64_t with_samples_over_tcp = 0;

    bool operator==(const link_counts&) const = default;

    IOP_MEMBERS(link_counts, frames, lost_frames, datagrams, lost, cut, aimed, overflowed, delayed, reordered,
                duplicated, with_samples, lost_with_samples, unrecorded, tampered, with_samples_over_ipv6,
                with_samples_over_tcp)

    /// A peer's counts may be anything.
    void add(const link_counts& more) {
        constexpr std::int64_t most = std::int64_t{1} << 48;
        members(
            [&](const char*, auto count) { this->*count += more.*count < 0 || more.*count > most ? 0 : more.*count; });
    }
};

}  // namespace iop
