#pragma once

#include <chrono>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

namespace iop {

/// A reading of a system clock, since 1970, or the difference of two.
using clock_time = std::chrono::nanoseconds;

inline clock_time read_system_clock() { return std::chrono::system_clock::now().time_since_epoch(); }

enum class clock_method { broker, udp };

constexpr std::string_view method_name(clock_method method) { return method == clock_method::udp ? "udp" : "broker"; }

/// Two clocks are taken to run apart no faster than this. It is the most that Linux lets NTP correct a frequency by.
constexpr double max_clock_drift = 500e-6;

/// What a clock gains in `span` at `rate`.
inline clock_time drift_over(clock_time span, double rate) {
    return std::chrono::round<clock_time>(std::chrono::duration<double, std::nano>(span) * rate);
}

/// One round trip. The client read its clock at some moment between the coordinator's two readings.
struct clock_sample {
    clock_time asked{};
    clock_time client_time{};
    clock_time answered{};

    [[nodiscard]] clock_time round_trip() const { return answered - asked; }
};

struct clock_estimate {
    /// When it holds, on the coordinator's clock.
    clock_time at{};
    /// Added to a reading of the client's clock, this gives the coordinator's.
    clock_time offset{};
    /// The true offset is no further than this from `offset`, however unevenly the two directions were delayed.
    clock_time bound{};
    clock_method method = clock_method::broker;
    std::size_t samples = 0;
};

/// The estimate from `samples`, oldest first. Those from before a jump of either clock are left out, which may be all.
std::optional<clock_estimate> estimate_clock(std::span<const clock_sample> samples, clock_method method);

}  // namespace iop
