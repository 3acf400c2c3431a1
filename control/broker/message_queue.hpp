#pragma once

#include <cstdint>
#include <functional>
#include <list>
#include <map>
#include <memory>
#include <optional>
#include <vector>

namespace iop {

/// An encoded message, shared by all the queues that hold it.
using payload = std::shared_ptr<const std::vector<char>>;

/// What one queue may hold, delivered but unsettled messages included.
struct queue_limits {
    std::size_t messages = 100'000;
    std::size_t bytes = 128U << 20U;
};

/// A bounded queue. A message that was taken keeps its place until it is settled.
class message_queue {
  public:
    struct entry {
        std::uint64_t id;
        payload message;
    };
    /// They only take note, and do not call back into the queue.
    using listeners = std::list<std::function<void()>>;

    explicit message_queue(queue_limits limits) : limits_(limits) {}

    /// False, and nothing is stored, when the queue is full.
    bool push(const payload& message);
    std::optional<entry> take();
    void settle(const entry& taken);
    void release(const entry& taken);

    [[nodiscard]] bool empty() const { return count_ == 0; }
    /// True below half of the limits. The other half is for messages that producers already have credit for.
    [[nodiscard]] bool wants_more() const { return count_ * 2 < limits_.messages && bytes_ * 2 < limits_.bytes; }
    /// How many pushes have failed since the queue last wanted more.
    [[nodiscard]] std::size_t refused() const { return refused_; }

    /// Told when there is a message to take.
    listeners consumers;
    /// Told when the queue wants more again.
    listeners producers;

  private:
    void offer(entry ready);

    queue_limits limits_;
    std::map<std::uint64_t, payload> ready_;
    std::uint64_t next_id_ = 0;
    std::size_t count_ = 0;
    std::size_t bytes_ = 0;
    std::size_t refused_ = 0;
};

}  // namespace iop
