#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <vector>

namespace iop {

/// Counts latencies in nanoseconds, up to 18 minutes, in a fixed size. A percentile is within 0.4% of the true one.
class histogram {
  public:
    void add(std::int64_t nanoseconds) {
        const auto value = static_cast<std::uint64_t>(std::clamp<std::int64_t>(nanoseconds, 0, largest));
        const auto shift = static_cast<std::size_t>(std::bit_width(value >> (precision + 1U)));
        ++counts_[(shift << precision) + (value >> shift)];
    }

    void merge(const histogram& other);
    /// Takes what `sparse` gave. Throws `input_error`.
    void merge(const std::vector<std::int64_t>& pairs);
    /// The index and the count of each bucket that is not empty.
    [[nodiscard]] std::vector<std::int64_t> sparse() const;
    /// The latency that `percent` of those added do not exceed, or 0 if there are none.
    [[nodiscard]] std::int64_t percentile(double percent) const;

  private:
    /// Each power of two is cut into 2^precision buckets.
    static constexpr unsigned precision = 7;
    static constexpr unsigned bits = 40;
    static constexpr std::int64_t largest = (std::int64_t{1} << bits) - 1;

    std::array<std::int64_t, (bits - precision + 1) << precision> counts_{};
};

}  // namespace iop
