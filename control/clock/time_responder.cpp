#include "control/clock/time_responder.hpp"

#include "support/process/random_id.hpp"

namespace iop {

time_responder::time_responder(event_loop& loop, const std::string& address)
    : token_(random_id() + random_id()),
      socket_(loop, address, [this](std::string_view bytes, const udp_endpoint& sender) { answer(bytes, sender); }) {}

void time_responder::answer(std::string_view bytes, const udp_endpoint& sender) const {
    auto datagram = read_time_datagram(bytes);
    if (!datagram || datagram->client_time || datagram->token != token_) return;
    datagram->client_time = read_system_clock();
    socket_.send(sender, to_bytes(*datagram));
}

}  // namespace iop
