#include "client/drivers/runtime/scheduler.hpp"

#include <utility>

namespace iop {

using std::chrono::steady_clock;

steady_time next_turn(steady_time due, duration period) {
    const auto now = steady_clock::now();
    return due + period > now ? due + period : now + period;
}

scheduler::~scheduler() {
    {
        const std::scoped_lock lock(mutex_);
        closing_ = true;
    }
    changed_.notify_all();
    if (thread_.joinable()) thread_.join();
}

void scheduler::repeat(const std::string& owner, steady_time first, duration period, job work) {
    const std::scoped_lock lock(mutex_);
    queue_.emplace(first, entry{owner, period, std::move(work)});
    if (!thread_.joinable()) thread_ = std::thread(&scheduler::run, this);
    changed_.notify_all();
}

void scheduler::cancel(const std::string& owner) {
    std::unique_lock lock(mutex_);
    std::erase_if(queue_, [&](const auto& queued) { return queued.second.owner == owner; });
    if (running_ == nullptr || running_->owner != owner) return;
    running_is_cancelled_ = true;
    changed_.wait(lock, [this] { return !running_is_cancelled_; });
}

void scheduler::run() {
    std::unique_lock lock(mutex_);
    while (!closing_) {
        if (queue_.empty()) {
            changed_.wait(lock);
            continue;
        }
        const auto due = queue_.begin()->first;
        if (due > steady_clock::now()) {
            changed_.wait_until(lock, due);
            continue;
        }
        auto turn = queue_.extract(queue_.begin());
        running_ = &turn.mapped();
        lock.unlock();
        const bool again = turn.mapped().work();
        lock.lock();
        running_ = nullptr;
        if (std::exchange(running_is_cancelled_, false)) {
            changed_.notify_all();
        } else if (again) {
            turn.key() = next_turn(due, turn.mapped().period);
            queue_.insert(std::move(turn));
        }
    }
}

}  // namespace iop
