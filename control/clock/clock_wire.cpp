#include "control/clock/clock_wire.hpp"

#include <endian.h>

#include <array>
#include <cstring>

#include "support/network/tcp.hpp"

namespace iop {
namespace {

constexpr std::string_view question_tag = "IOPCLK1?";
constexpr std::string_view answer_tag = "IOPCLK1!";
constexpr std::size_t number_size = sizeof(std::uint64_t);
constexpr std::size_t token_at = question_tag.size();
constexpr std::size_t probe_at = token_at + time_token_size;
constexpr std::size_t time_at = probe_at + number_size;

/// From 1970 to 2116, so that sums of two differences between clocks cannot overflow.
bool is_plausible_time(std::int64_t nanoseconds) { return nanoseconds >= 0 && nanoseconds < std::int64_t{1} << 62U; }

void append_number(std::string& bytes, std::int64_t number) {
    const std::uint64_t ordered = htobe64(static_cast<std::uint64_t>(number));
    std::array<char, number_size> raw{};
    std::memcpy(raw.data(), &ordered, raw.size());
    bytes.append(raw.data(), raw.size());
}

std::int64_t number_at(std::string_view bytes, std::size_t position) {
    std::uint64_t ordered = 0;
    std::memcpy(&ordered, &bytes[position], number_size);
    return static_cast<std::int64_t>(be64toh(ordered));
}

}  // namespace

control_message to_message(const time_answer& answer) {
    control_message message{
        .type = control_type::clock_synch,
        .headers = {{header::probe, answer.probe}, {header::client_time, answer.client_time.count()}}};
    if (answer.port) {
        message.headers[header::udp_address] = answer.port->endpoint.address;
        message.headers[header::udp_port] = std::int64_t{answer.port->endpoint.port};
        message.headers[header::udp_token] = answer.port->token;
    }
    return message;
}

std::optional<time_answer> read_time_answer(const control_message& message) {
    const auto probe = message.integer(header::probe);
    const auto time = message.integer(header::client_time);
    if (!probe || !time || !is_plausible_time(*time)) return std::nullopt;
    time_answer answer{.probe = *probe, .client_time = clock_time(*time)};
    const auto port = message.integer(header::udp_port).value_or(0);
    const auto token = message.text(header::udp_token);
    if (port > 0 && port <= highest_port && token.size() == time_token_size) {
        answer.port = time_port{{message.text(header::udp_address), static_cast<int>(port)}, token};
    }
    return answer;
}

std::string to_bytes(const time_datagram& datagram) {
    std::string bytes(datagram.client_time ? answer_tag : question_tag);
    bytes += datagram.token;
    append_number(bytes, datagram.probe);
    append_number(bytes, datagram.client_time.value_or(clock_time{}).count());
    return bytes;
}

std::optional<time_datagram> read_time_datagram(std::string_view bytes) {
    if (bytes.size() != time_at + number_size) return std::nullopt;
    time_datagram datagram{.token = std::string(bytes.substr(token_at, time_token_size)),
                           .probe = number_at(bytes, probe_at)};
    if (bytes.starts_with(question_tag)) return datagram;
    const auto time = number_at(bytes, time_at);
    if (!bytes.starts_with(answer_tag) || !is_plausible_time(time)) return std::nullopt;
    datagram.client_time = clock_time(time);
    return datagram;
}

}  // namespace iop
