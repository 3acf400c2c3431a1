#include "support/text/duration.hpp"

#include <fmt/core.h>

#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include "support/text/input_error.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

/// Keeps sums of durations, and deadlines made from them, far from overflow.
constexpr duration longest_finite = 24h * 365;

constexpr std::array<std::pair<std::string_view, duration>, 11> units{{{"us", 1us},
                                                                       {"µs", 1us},
                                                                       {"ms", 1ms},
                                                                       {"msec", 1ms},
                                                                       {"s", 1s},
                                                                       {"sec", 1s},
                                                                       {"second", 1s},
                                                                       {"seconds", 1s},
                                                                       {"m", 1min},
                                                                       {"min", 1min},
                                                                       {"h", 1h}}};

}  // namespace

duration parse_duration(std::string_view text) {
    const auto lower = lower_case(trim(text));
    if (lower == "infinite" || lower == "duration_infinite") return infinite;
    double amount = 0;
    const auto [end, error] =
        std::from_chars(lower.data(), lower.data() + lower.size(), amount, std::chars_format::fixed);
    const auto unit = trim(end);
    if (error == std::errc{} && amount >= 0) {
        if (amount == 0 && unit.empty()) return {};
        for (const auto& [name, length] : units) {
            if (unit != name) continue;
            if (amount * length > longest_finite) throw input_error("a duration is at most a year, or 'infinite'");
            return duration(std::llround(amount * static_cast<double>(length.count())));
        }
    }
    throw input_error(fmt::format("'{}' is not a duration; write it with a unit, like 250ms or 2s, or 'infinite'",
                                  printable(text.substr(0, 100))));
}

std::string format_duration(duration value) {
    if (value == infinite) return "infinite";
    if (value % 1s == duration{}) return fmt::format("{}s", value / 1s);
    if (value % 1ms == duration{}) return fmt::format("{}ms", value / 1ms);
    return fmt::format("{}us", value.count());
}

}  // namespace iop
