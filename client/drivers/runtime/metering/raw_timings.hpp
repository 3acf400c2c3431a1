#pragma once

#include <algorithm>
#include <array>
#include <mutex>
#include <string_view>
#include <vector>

namespace iop {

/// The first pairs of timestamp and latency, in seconds. Timestamps count from the first.
class raw_timings {
  public:
    static constexpr std::size_t capacity = 10'000'000;

    /// Forgets all and begins to keep. The memory is touched only as it fills.
    void restart() {
        const std::scoped_lock lock(mutex_);
        pairs_.clear();
        pairs_.reserve(capacity);
        limit_ = capacity;
    }

    void add(std::int64_t due_ns, std::int64_t latency_ns) {
        const std::scoped_lock lock(mutex_);
        if (pairs_.size() >= limit_) return;
        if (pairs_.empty()) first_ns_ = due_ns;
        pairs_.push_back({static_cast<double>(due_ns - first_ns_) / 1e9, static_cast<double>(latency_ns) / 1e9});
    }

    /// The bytes of the next pairs, in this host's byte order. Empty at the end. Nothing more is kept from here on.
    std::string_view next_piece() {
        constexpr std::size_t pairs_per_piece = 200'000;
        const std::scoped_lock lock(mutex_);
        limit_ = 0;
        const auto count = std::min(pairs_per_piece, pairs_.size() - sent_);
        sent_ += count;
        return {reinterpret_cast<const char*>(pairs_.data() + sent_ - count), count * sizeof pairs_[0]};
    }

  private:
    std::mutex mutex_;
    std::vector<std::array<double, 2>> pairs_;
    std::size_t limit_ = 0;
    std::size_t sent_ = 0;
    std::int64_t first_ns_ = 0;
};

}  // namespace iop
