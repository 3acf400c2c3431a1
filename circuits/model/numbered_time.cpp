#include "circuits/model/numbered_time.hpp"

#include <algorithm>

#include "circuits/model/role.hpp"

namespace iop {
namespace {

/// RTPS has fractions of a second, so a time may come back a nanosecond off.
constexpr auto time_per_number = 4ns;
constexpr auto numbering_period = time_per_number * (highest_own_number - primer_number + 1);

}  // namespace

std::chrono::nanoseconds timestamp_for(std::int64_t number, std::chrono::nanoseconds now,
                                       std::chrono::nanoseconds previous) {
    const auto start = std::max(now, previous);
    const auto stamp = start - start % numbering_period +
                       (time_per_number * (number - primer_number)) % numbering_period + time_per_number / 2;
    return stamp < previous ? stamp + numbering_period : stamp;
}

std::int64_t number_in(std::chrono::nanoseconds timestamp) {
    return timestamp % numbering_period / time_per_number + primer_number;
}

}  // namespace iop
