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

/// The pair of links to RabbitMQ 4's management node. The broker serves requests in order.
class rabbitmq_management {
  public:
    /// `refusal` is empty on success.
    using callback = std::function<void(const std::string& refusal)>;

    explicit rabbitmq_management(proton::connection connection);

    /// A queue that gets the topic's messages, and goes with the connection.
    void subscribe(const std::string& queue, const std::string& key, const callback& on_done);
    /// A queue that goes with its last consumer, or after a while without one. One that exists is left as it is.
    void declare_shared_queue(const std::string& queue, callback on_done);
    void delete_queue(const std::string& queue, callback on_done);

    [[nodiscard]] bool owns(const proton::link& link) const { return link == requests_ || link == responses_; }
    void on_response(const proton::message& response);

  private:
    void request(const std::string& method, const std::string& path, const proton::value& body, callback on_done);

    proton::sender requests_;
    proton::receiver responses_;
    std::uint64_t last_id_ = 0;
    std::map<std::uint64_t, callback> unanswered_;
};

}  // namespace iop
