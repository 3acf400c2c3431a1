#pragma once

#include <netinet/in.h>

#include <array>
#include <atomic>

#include "circuits/model/evidence/link_counts.hpp"
#include "circuits/model/settings/impairment.hpp"
#include "circuits/wire/capture.hpp"

/// The memory that a client shares with the link in a driver's processes.
namespace iop {

/// Names the file of that memory. Without it the link lets all pass.
constexpr auto link_variable = "IOP_LINK";

enum class link_target : std::uint8_t { none, sample, fragment, heartbeat, acknack, discovery };

struct aimed_fault {
    link_target what = link_target::none;
    /// It drops the datagrams with these numbers, of those that carry `what`.
    std::int64_t first = 0;
    std::int64_t last = 0;
    /// It changes a byte of their payload instead.
    bool tampers = false;
};

struct link_settings {
    impairment network;
    bool cuts_outgoing = false;
    bool cuts_incoming = false;
    /// Each step has a place of its own.
    std::array<aimed_fault, max_drops_per_role> aims{};
};

/// Stands before each recorded datagram.
struct record_head {
    /// Set last, so it is 0 in what a process was killed in the middle of.
    std::uint64_t size = 0;
    duration at{};
    sockaddr_in from{};
    sockaddr_in to{};
    fate became{};

    /// With its bytes, and room to align the next.
    static constexpr std::uint64_t room_for(std::uint64_t size) { return sizeof(record_head) + (size + 7) / 8 * 8; }
};

struct shared_link {
    /// The client fills the other slot and then counts up, so that a stopped process holds no lock.
    std::atomic<std::uint32_t> generation;
    std::array<link_settings, 2> settings;
    std::atomic<std::uint32_t> processes;
    link_counts counts;
    /// How many bytes follow this struct for records, and how many of them are taken.
    std::uint64_t record_room;
    std::atomic<std::uint64_t> recorded;

    [[nodiscard]] link_settings current() const {
        for (;;) {
            const auto before = generation.load();
            const auto copy = settings.at(before % 2);
            if (generation.load() == before) return copy;
        }
    }

    char* records() { return reinterpret_cast<char*>(this + 1); }
};

inline void count_up(std::int64_t& count, std::int64_t more = 1) { std::atomic_ref(count) += more; }

}  // namespace iop
