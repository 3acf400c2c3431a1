#pragma once

#include <chrono>
#include <map>
#include <random>

#include "circuits/wire/rtps.hpp"
#include "client/link/shared_link.hpp"

namespace iop {

/// Decides what becomes of each datagram that one process sends. It does no I/O and reads no clock.
class impairer {
  public:
    using time_point = std::chrono::steady_clock::time_point;

    /// The longest that a datagram waits for its turn on a link with a `rate`. More is dropped, as a router would.
    static constexpr duration longest_queue = 500ms;

    struct decision {
        /// 0 if it is dropped, and 2 if it is duplicated.
        int copies = 1;
        time_point due;
        /// The offset of the byte to change, if one is to be.
        std::optional<std::size_t> tampered;
    };

    /// `counts` must outlive it.
    explicit impairer(link_counts& counts) : counts_(counts) {}

    /// `destination` tells one receiver from another.
    decision decide(const link_settings& settings, std::string_view message, std::uint64_t destination, time_point now);

  private:
    /// Samples have their own, so that the timing of other packets does not change which of them are hit.
    struct dice {  // NOLINT(bugprone-random-generator-seed): the settings seed it before its first use
        std::mt19937_64 engine;
        bool is_in_burst = false;

        double share();
        bool loses_frame(const impairment& network);
    };

    /// The targets that the message carries, as bits.
    unsigned targets_in(std::string_view message, std::uint64_t destination, bool& has_samples);
    /// Null if no aim hits it.
    const aimed_fault* aim_at(const link_settings& settings, unsigned targets);
    decision schedule(const impairment& network, dice& draws, std::int64_t bytes, time_point now);

    link_counts& counts_;
    std::optional<std::int64_t> seed_;
    std::array<dice, 2> dice_;
    /// By writer and destination.
    std::map<std::pair<rtps::guid, std::uint64_t>, std::int64_t> newest_samples_;
    /// For each aim.
    std::array<std::int64_t, max_drops_per_role> targets_seen_{};
    time_point line_free_;
    time_point last_due_;
};

}  // namespace iop
