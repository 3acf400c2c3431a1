#include "control/clock/clock_estimate.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace iop {
namespace {

/// The offsets that some samples allow.
struct offset_range {
    clock_time low = clock_time::min();
    clock_time high = clock_time::max();
};

offset_range narrowed(offset_range range, const clock_sample& sample, clock_time at) {
    const auto slack = drift_over(std::chrono::abs(at - sample.asked), max_clock_drift);
    return {std::max(range.low, sample.asked - sample.client_time - slack),
            std::min(range.high, sample.answered - sample.client_time + slack)};
}

/// The median round trip plus one standard deviation.
clock_time longest_kept_trip(std::span<const clock_sample> samples) {
    std::vector<double> trips;
    for (const auto& each : samples) trips.push_back(static_cast<double>(each.round_trip().count()));
    std::ranges::sort(trips);
    const auto count = static_cast<double>(trips.size());
    double mean = 0;
    for (const double trip : trips) mean += trip / count;
    double variance = 0;
    for (const double trip : trips) variance += (trip - mean) * (trip - mean) / count;
    return clock_time(std::llround(trips[trips.size() / 2] + std::sqrt(variance)));
}

/// Sums distances from `origin`, because a double cannot hold an offset of years to the nanosecond.
clock_time mean_offset_of_quick_trips(std::span<const clock_sample> samples, clock_time origin) {
    const auto longest = longest_kept_trip(samples);
    double sum = 0;
    double kept = 0;
    for (const auto& each : samples) {
        if (each.round_trip() > longest) continue;
        sum += static_cast<double>((each.asked + each.round_trip() / 2 - each.client_time - origin).count());
        ++kept;
    }
    return origin + clock_time(std::llround(sum / std::max(kept, 1.0)));
}

}  // namespace

std::optional<clock_estimate> estimate_clock(std::span<const clock_sample> samples, clock_method method) {
    if (samples.empty()) return std::nullopt;
    const auto at = samples.back().answered;
    offset_range allowed;
    std::size_t usable = 0;
    for (; usable < samples.size(); ++usable) {
        const auto& sample = samples[samples.size() - 1 - usable];
        const auto next = narrowed(allowed, sample, at);
        if (sample.answered < sample.asked || sample.answered > at || next.low > next.high) break;
        allowed = next;
    }
    if (usable == 0) return std::nullopt;
    // Queues on one leg can pull the mean to where the quickest trips prove that the offset is not.
    const auto offset =
        std::clamp(mean_offset_of_quick_trips(samples.last(usable), allowed.low), allowed.low, allowed.high);
    return clock_estimate{.at = at,
                          .offset = offset,
                          .bound = std::max(offset - allowed.low, allowed.high - offset),
                          .method = method,
                          .samples = usable};
}

}  // namespace iop
