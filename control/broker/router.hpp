#pragma once

#include <string>
#include <string_view>

#include "control/broker/message_queue.hpp"

namespace iop {

struct destination {
    enum class kind { topic, queue };

    std::string virtual_host;
    kind type = kind::topic;
    /// A routing key, a pattern of keys, or a queue's name.
    std::string name;

    auto operator<=>(const destination&) const = default;
};

/// Throws `std::invalid_argument`, with a text for the peer, when the broker has no such kind of address.
destination parse_destination(std::string virtual_host, std::string_view address);

/// Both are words between dots. In `pattern`, `*` stands for one word and `#` for any number.
bool matches_topic(std::string_view pattern, std::string_view key);

/// The broker's queues and the ways into them. It does no I/O.
class router {
  public:
    /// Keeps a link on its queue, and must not outlive the router. Dropping it detaches.
    using attachment = std::shared_ptr<message_queue>;

    explicit router(queue_limits limits = {}) : limits_(limits) {}

    /// A topic gives a private queue that goes with the attachment. A named queue is made on use, and goes when it is
    /// empty and nothing is attached.
    attachment attach_consumer(const destination& source, std::function<void()> on_message);
    /// Null for a topic, which never holds a producer back.
    attachment attach_producer(const destination& target, std::function<void()> on_room);

    /// False when a named queue is full. A topic subscriber whose queue is full misses the message.
    bool publish(const destination& target, const payload& message);

    [[nodiscard]] std::size_t queue_count() const { return named_.size() + exact_.size() + patterns_.size(); }

  private:
    using queue_table = std::multimap<destination, message_queue>;

    queue_table::iterator named_queue(const destination& name);
    static attachment attach(queue_table& table, queue_table::iterator entry, message_queue::listeners& listeners,
                             std::function<void()> listener);

    queue_limits limits_;
    queue_table named_;
    /// Subscriptions without wildcards are looked up, and only the others are scanned.
    queue_table exact_;
    queue_table patterns_;
};

}  // namespace iop
