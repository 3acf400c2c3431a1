#pragma once

#include <deque>
#include <proton/delivery.hpp>
#include <proton/receiver.hpp>
#include <proton/receiver_options.hpp>
#include <set>

#include "circuits/model/settings/amqp_settings.hpp"

namespace iop::amqp {

/// How one reader gives credit and settles its messages. It lives on the connection's thread.
class consumption {
  public:
    consumption() = default;
    explicit consumption(const amqp_settings& settings) : settings_(settings) {}

    [[nodiscard]] proton::receiver_options link_options() const;
    /// Whether the connection has to be told of each take.
    static bool follows_takes(const amqp_settings& settings);

    void on_attached(proton::receiver& link);
    /// Returns false if the broker had no credit for the message. `number` tells a message that comes again.
    bool on_arrival(proton::delivery& delivery, std::int64_t number);
    /// The application has taken the `count` oldest messages, which may be none.
    void on_taken(proton::receiver& link, std::size_t count);
    void before_detach() { accept_oldest(unsettled_.size()); }

  private:
    void give_credit(proton::receiver& link, std::size_t count);
    void accept_oldest(std::size_t count);

    amqp_settings settings_;
    bool has_started_ = false;
    std::size_t credit_ = 0;
    std::deque<proton::delivery> unsettled_;
    std::set<std::int64_t> released_;
};

}  // namespace iop::amqp
