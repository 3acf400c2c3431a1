#pragma once

#include <string>

#include "control/clock/udp_socket.hpp"

namespace iop {

/// Tells this host's time over UDP. It only ever answers, and only a question that has its random token.
class time_responder {
  public:
    /// Throws `std::system_error`.
    time_responder(event_loop& loop, const std::string& address);

    [[nodiscard]] time_port port() const { return {socket_.local(), token_}; }

  private:
    void answer(std::string_view bytes, const udp_endpoint& sender) const;

    std::string token_;
    udp_socket socket_;
};

}  // namespace iop
