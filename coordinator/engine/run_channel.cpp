#include "coordinator/engine/run_channel.hpp"

#include <algorithm>
#include <utility>

namespace iop {

run_channel::run_channel(engine_io& io, std::string run_id)
    : io_(io), run_id_(std::move(run_id)), last_reading_(io.steady_time()) {}

std::string run_channel::reply_address(const std::string& run_id) { return topic_address("iop.reply." + run_id); }

void run_channel::send(const std::string& key, control_message message) {
    message.headers[header::run_id] = run_id_;
    message.headers[header::protocol_version] = control_protocol_version;
    message.reply_to = reply_address(run_id_);
    io_.send(topic_address(key), message);
}

void run_channel::advance_clock() {
    // Ticks come many times a second, so a longer gap means that this process was not running.
    constexpr duration longest_step = 1s;
    const auto reading = io_.steady_time();
    const auto step = reading - std::exchange(last_reading_, reading);
    if (connected_) now_ += std::min(step, longest_step);
}

void run_channel::set_connected(bool connected) {
    advance_clock();
    connected_ = connected;
}

}  // namespace iop
