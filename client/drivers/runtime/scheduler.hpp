#pragma once

#include <condition_variable>
#include <functional>
#include <map>
#include <mutex>
#include <thread>

#include "client/drivers/runtime/observation_log.hpp"

namespace iop {

/// When to act next, having just acted for the turn at `due`. Turns that have already passed are not made up for.
steady_time next_turn(steady_time due, duration period);

/// Repeats jobs on one background thread, which starts with the first job. The job that has been due longest goes
/// first, so jobs with no period take turns.
class scheduler {
  public:
    /// Returns whether to run again. It must not throw.
    using job = std::function<bool()>;

    scheduler() = default;
    scheduler(const scheduler&) = delete;
    scheduler& operator=(const scheduler&) = delete;
    ~scheduler();

    void repeat(const std::string& owner, steady_time first, duration period, job work);

    /// Once this returns, no job of `owner` is running or will run.
    void cancel(const std::string& owner);

  private:
    struct entry {
        std::string owner;
        duration period{};
        job work;
    };

    void run();

    std::mutex mutex_;
    std::condition_variable changed_;
    std::multimap<steady_time, entry> queue_;
    const entry* running_ = nullptr;
    bool running_is_cancelled_ = false;
    bool closing_ = false;
    std::thread thread_;
};

}  // namespace iop
