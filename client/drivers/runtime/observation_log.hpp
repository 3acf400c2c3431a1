#pragma once

#include <condition_variable>
#include <mutex>
#include <unordered_map>

#include "circuits/model/role.hpp"

namespace iop {

using steady_time = std::chrono::steady_clock::time_point;

/// The system clock, as an observation carries it.
duration time_since_1970();

/// A report of this many samples is about 8 MB, which brokers still carry.
constexpr std::size_t max_unreported_observations = 100'000;

/// What a role has observed since its last report. Any thread may record; one thread waits and drains. The log calls
/// nothing while it holds its lock, so a library's listener can always use it.
class observation_log {
  public:
    /// Names an observation until the next `drain`.
    struct place {
        std::uint64_t report = 0;
        std::size_t index = 0;
    };

    /// Starts counting for a later `await` of the same step. Without a `number` that counts primers only
    /// `with_primers`.
    void expect(const std::string& entity, const action::await& awaited, bool with_primers = false);

    /// Sets `at`.
    void record(observation seen);

    /// Keeps a place ahead of what listeners record while `entity` is being created. `settle` fills it.
    place reserve(const std::string& entity);
    void settle(place reserved, event_kind event, seen::details details);

    /// Records one successful write that began at `at`, as part of the run at `run` if it continues it.
    void record_write(place& run, const std::string& entity, const std::string& key, std::int64_t number, duration at);

    /// Waits until the step's count is reached, or observes `timed_out` and returns false once there has been no
    /// progress for the step's time, counted from `start` at the earliest.
    bool await(const std::string& entity, const action::await& awaited, steady_time start, bool with_primers = false);
    void pause_until(steady_time end);

    /// From now on every wait returns at once, and none observes `timed_out`.
    void interrupt();

    /// From now on every wait and `drain` throws `std::runtime_error` with the first reason given.
    void fail(const std::string& reason);

    std::vector<observation> drain();

  private:
    struct tally {
        /// Only what it counts matters, and not how many or for how long.
        action::await awaited;
        bool with_primers = false;
        std::int64_t count = 0;
        steady_time last_progress;
    };

    tally& tally_for(const std::string& entity, const action::await& awaited, bool with_primers);
    void count(const observation& seen);
    place append(observation seen);
    observation* find(place wanted);
    void throw_if_failed() const;

    std::mutex mutex_;
    std::condition_variable wake_;
    std::vector<observation> unreported_;
    std::uint64_t report_ = 1;
    /// By entity. Only what some step awaits is counted, so memory does not grow with the keys and numbers seen.
    std::unordered_map<std::string, std::vector<tally>> tallies_;
    /// The waiting thread is woken when this tally reaches the target, and not for every sample.
    const tally* awaited_ = nullptr;
    std::int64_t target_ = 0;
    bool is_interrupted_ = false;
    std::optional<std::string> failure_;
};

}  // namespace iop
