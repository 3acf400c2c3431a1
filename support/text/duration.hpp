#pragma once

#include <chrono>
#include <string>
#include <string_view>

namespace iop {

using namespace std::chrono_literals;

using duration = std::chrono::microseconds;

constexpr duration infinite = duration::max();

/// Reads `250ms`, `2 s`, `1.5min`, `0` or `infinite`. Throws `input_error`.
duration parse_duration(std::string_view text);

/// The shortest exact form that `parse_duration` reads back, such as `250ms`.
std::string format_duration(duration value);

}  // namespace iop
