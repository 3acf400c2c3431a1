#pragma once

#include <chrono>
#include <functional>
#include <future>
#include <memory>
#include <string>
#include <thread>

#include "client/drivers/amqp/data_connection.hpp"

namespace iop::amqp {

/// Runs a `data_connection` on a thread of its own, for the interpreter's blocking calls.
class connection_thread {
  public:
    /// Runs on the connection's thread, perhaps after its caller has given up, so it owns all that it uses.
    using operation = std::function<void(data_connection&, data_connection::completion)>;

    explicit connection_thread(const broker_settings& broker)
        : connection_(loop_, broker), thread_([this] { loop_.run(); }) {}
    connection_thread(const connection_thread&) = delete;
    connection_thread& operator=(const connection_thread&) = delete;
    ~connection_thread() { loop_.stop(); }

    /// Returns at once. The future holds the failure, which is empty on success.
    std::future<std::string> start(operation work) {
        const auto result = std::make_shared<std::promise<std::string>>();
        auto future = result->get_future();
        loop_.post([this, result, work = std::move(work)] {
            work(connection_, [result](const std::string& failure) { result->set_value(failure); });
        });
        return future;
    }

    /// Returns the failure: empty on success, and `timeout` after `limit`.
    std::string await(std::chrono::milliseconds limit, operation work) {
        auto result = start(std::move(work));
        return result.wait_for(limit) == std::future_status::ready ? result.get() : "timeout";
    }

  private:
    event_loop loop_;
    data_connection connection_;
    std::jthread thread_;
};

}  // namespace iop::amqp
