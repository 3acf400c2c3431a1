#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "support/text/duration.hpp"

namespace iop {

constexpr std::size_t max_drops_per_role = 16;

/// What a link does to the packets that a process sends. Shares are from 0 to 1.
struct impairment {
    /// Of frames. A datagram is lost with any of its frames.
    double loss = 0;
    /// How many frames in a row are lost, on average. At 1 each is drawn by itself.
    std::int64_t burst = 1;
    std::int64_t mtu = 1500;
    duration delay{};
    /// A packet takes up to this much longer, and holds up those behind it.
    duration jitter{};
    /// Of datagrams, as is the next.
    double reorder = 0;
    double duplicate = 0;
    /// In bits per second. 0 is no limit.
    std::int64_t rate = 0;
    std::int64_t seed = 1;

    bool operator==(const impairment&) const = default;

    [[nodiscard]] bool loses() const { return loss > 0 || rate > 0; }
    /// What a wait that has `patience` on a clean link gets on this one.
    [[nodiscard]] duration stretch(duration patience) const;
};

/// Changes `base` by a list such as `poor-wifi,loss=10%,delay=20ms`. Throws `input_error`.
impairment parse_impairment(std::string_view text, impairment base = {});

}  // namespace iop
