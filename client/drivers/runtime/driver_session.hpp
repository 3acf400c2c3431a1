#pragma once

#include <memory>
#include <stop_token>
#include <string>
#include <string_view>

#include "client/drivers/runtime/role_performer.hpp"

namespace iop {

/// The driver's side of the protocol, with no I/O: a line in, a line out. Lines carry no newline.
class driver_session {
  public:
    /// A request on `stop` cuts the round in progress short.
    explicit driver_session(driver_definition driver, std::stop_token stop = {});

    [[nodiscard]] std::string hello() const;

    /// Whatever goes wrong becomes an `error` answer.
    std::string answer(std::string_view request);

    /// Whether the process must kill itself once the last answer is sent.
    [[nodiscard]] bool must_die() const { return role_ && role_->must_die(); }

  private:
    std::string dispatch(std::string_view request);
    std::string assign(role plan);
    std::string end_role();
    role_performer& playing();

    driver_definition driver_;
    std::stop_token stop_;
    std::unique_ptr<role_performer> role_;
};

}  // namespace iop
