#pragma once

#include <algorithm>
#include <cstring>
#include <optional>
#include <string>

#include "circuits/model/settings/traffic_settings.hpp"
#include "circuits/model/step.hpp"

// How a metered sample tells when it was due, in a type that has no member for that.
namespace iop {

constexpr char payload_filler = 'x';

/// A load has it at the start of its payload, if that is long enough.
inline void put_time(std::int64_t due_ns, std::string& payload) {
    if (payload.size() >= sizeof due_ns) std::memcpy(payload.data(), &due_ns, sizeof due_ns);
}

/// 0 if there is none, as from an older driver.
inline std::int64_t time_in_payload(std::string_view payload) {
    std::int64_t due_ns = 0;
    if (payload.size() >= sizeof due_ns && payload.find_first_not_of(payload_filler) < sizeof due_ns)
        std::memcpy(&due_ns, payload.data(), sizeof due_ns);
    return due_ns;
}

/// A user's type has it in the source timestamp, whose lowest bits tell primers and the last sample from the others.
/// The timestamps rise strictly, so they also show a repeat or a step back.
class timestamp_code {
  public:
    std::int64_t stamp(std::int64_t due_ns, std::optional<std::int64_t> special) {
        latest_ = std::max(due_ns / grain, latest_ + 1);
        return latest_ * grain - special.value_or(0) * per_kind + per_kind / 2;
    }

    /// A loss shows only in the totals.
    std::int64_t number_of(std::int64_t stamp_ns) {
        if (const auto kind = stamp_ns % grain / per_kind; kind != 0) return -kind;
        if (stamp_ns / grain > latest_) number_ = number_ % metered_numbers + 1;
        latest_ = stamp_ns / grain;
        return number_;
    }

  private:
    /// RTPS has fractions of a second, so a time may come back a nanosecond off.
    static constexpr std::int64_t per_kind = 4;
    static constexpr std::int64_t grain = 4 * per_kind;

    std::int64_t latest_ = 0;
    std::int64_t number_ = 0;
};

}  // namespace iop
