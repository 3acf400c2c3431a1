#include "coordinator/engine/run_channel.hpp"

#include <algorithm>
#include <utility>

namespace iop {
namespace {

constexpr auto echo_id = "echo";
/// When nothing has come for this long, an echo tells whether that is the broker's doing or the clients'.
constexpr duration quiet_before_echo = 100ms;
constexpr duration echo_interval = 1s;

std::string reply_key(const std::string& run_id) { return "iop.reply." + run_id; }

}  // namespace

run_channel::run_channel(engine_io& io, std::string run_id)
    : io_(io), run_id_(std::move(run_id)), last_reading_(io.steady_time()) {}

std::string run_channel::reply_address(const std::string& run_id) { return topic_address(reply_key(run_id)); }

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
    if (!connected_) return;
    if (broker_silence() < starving_stall) now_ += std::min(step, longest_step);
    // After a longer step, messages may be waiting to be read.
    const auto listened = std::min<duration>(step, 2 * tick_period);
    quiet_ += listened;
    if (awaits_echo_) silence_ += listened;
}

bool run_channel::on_message(const control_message& message) {
    advance_clock();
    quiet_ = silence_ = {};
    next_echo_ = quiet_before_echo;
    awaits_echo_ = false;
    if (message.correlation_id != echo_id) return true;
    echoes_ = true;
    return false;
}

void run_channel::end_tick() {
    if (connected_ && quiet_ >= next_echo_) {
        send(reply_key(run_id_), {.type = control_type::heartbeat, .correlation_id = echo_id});
        awaits_echo_ = true;
        next_echo_ = quiet_ + echo_interval;
    }
    host_.on_tick(io_.steady_time());
    lag_.on_tick(io_.steady_time());
}

void run_channel::set_connected(bool connected) {
    advance_clock();
    connected_ = connected;
    // The first echo goes out at once.
    quiet_ = silence_ = next_echo_ = {};
    awaits_echo_ = false;
}

}  // namespace iop
