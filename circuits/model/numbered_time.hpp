#pragma once

#include <chrono>
#include <cstdint>

namespace iop {

/// A user's type may have no member to spare, so a sample's number travels in the lowest 22 bits of its source
/// timestamp. This is the time nearest to `now` that carries `number` and is not before `previous`.
std::chrono::nanoseconds timestamp_for(std::int64_t number, std::chrono::nanoseconds now,
                                       std::chrono::nanoseconds previous);
std::int64_t number_in(std::chrono::nanoseconds timestamp);

}  // namespace iop
