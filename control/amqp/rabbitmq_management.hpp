#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <proton/connection.hpp>
#include <proton/message.hpp>
#include <proton/receiver.hpp>
#include <proton/sender.hpp>
#include <string>

namespace iop {

/// The queue behind a receiver on a topic.
struct subscription_kind {
    bool durable = false;
    bool exclusive = true;
};

/// The pair of links to RabbitMQ 4's management node. The broker serves requests in order.
class rabbitmq_management {
  public:
    /// `refusal` is empty on success.
    using callback = std::function<void(const std::string& refusal)>;

    explicit rabbitmq_management(proton::connection connection);

    /// A queue that gets the topic's messages, and goes with its consumer. One of another kind than asked is a refusal.
    void subscribe(const std::string& queue, const std::string& key, subscription_kind kind, const callback& on_done);
    /// A queue that goes with its last consumer, or after a while without one. One that exists is left as it is.
    void declare_shared_queue(const std::string& queue, callback on_done);
    void delete_queue(const std::string& queue, callback on_done);

    [[nodiscard]] bool owns(const proton::link& link) const { return link == requests_ || link == responses_; }
    void on_response(const proton::message& response);

  private:
    using answer_callback = std::function<void(const std::string& refusal, const proton::value& body)>;

    void request(const std::string& method, const std::string& path, const proton::value& body, callback on_done);
    void ask(const std::string& method, const std::string& path, const proton::value& body, answer_callback on_answer);

    proton::sender requests_;
    proton::receiver responses_;
    std::uint64_t last_id_ = 0;
    std::map<std::uint64_t, answer_callback> unanswered_;
};

}  // namespace iop
