#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "circuits/types/cursor.hpp"

/// What an RTPS message says, as section 9.4 of RTPS 2.5 encodes it. The views point into the message. This runs inside
/// other people's programs too, so it uses nothing but the standard library.
namespace iop::rtps {

enum class kind : std::uint8_t {
    acknack = 0x06,
    heartbeat = 0x07,
    gap = 0x08,
    info_ts = 0x09,
    info_src = 0x0c,
    info_dst = 0x0e,
    nack_frag = 0x12,
    heartbeat_frag = 0x13,
    data = 0x15,
    data_frag = 0x16
};

struct guid : std::array<std::uint8_t, 16> {
    /// Of an application's writer or reader, and not of discovery or a vendor's own.
    [[nodiscard]] bool is_of_user() const { return (back() & 0xc0U) == 0 && back() != 0; }
    /// Of a writer that announces participants, writers or readers.
    [[nodiscard]] bool is_of_discovery() const;
    [[nodiscard]] bool announces_participants() const;
};

/// The flags of PID_STATUS_INFO.
constexpr unsigned disposed = 1;
constexpr unsigned unregistered = 2;

/// A member is zero or empty in a kind that lacks it.
struct submessage {
    kind id = kind::data;
    guid writer{};
    /// A sample's number, the first of a heartbeat or a gap, or the base of an ACKNACK.
    std::int64_t sequence = 0;
    /// The last of a heartbeat.
    std::int64_t last = 0;
    /// The samples that an ACKNACK or a NACK_FRAG asks for.
    std::vector<std::int64_t> asked;
    /// Counted from 1.
    std::uint32_t first_fragment = 0;
    std::uint16_t fragments = 0;
    std::uint16_t fragment_size = 0;
    std::uint32_t sample_size = 0;
    std::optional<std::chrono::nanoseconds> timestamp;
    std::string_view key_hash;
    unsigned status = 0;
    /// Whether the payload is only a key.
    bool is_key = false;
    /// With its encapsulation header.
    std::string_view payload;

    [[nodiscard]] bool carries_data() const { return id == kind::data || id == kind::data_frag; }
    /// Of an application's.
    [[nodiscard]] bool has_sample() const { return carries_data() && writer.is_of_user(); }
};

struct parameter {
    std::uint16_t id = 0;
    cursor value;
};

[[nodiscard]] bool is_message(std::string_view bytes);

/// The submessages up to the first that is malformed, which is as far as a receiver may read.
std::vector<submessage> decode(std::string_view message);

/// Reads a parameter list with its sentinel.
std::vector<parameter> read_parameters(cursor& source);

/// A Time_t or a Duration_t. The standard's infinite is `max()`.
std::chrono::nanoseconds read_time(cursor& source);

}  // namespace iop::rtps
