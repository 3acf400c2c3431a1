#include <optional>
#include <proton/error.hpp>
#include <vector>

#include "control/amqp/message_codec.hpp"
#include "control/clock/clock_wire.hpp"
#include "tests/fuzz/targets.hpp"

namespace iop::fuzz {
namespace {

std::optional<control_message> decode(std::string_view bytes) {
    proton::message amqp;
    try {
        amqp.decode({bytes.begin(), bytes.end()});
    } catch (const proton::error&) {
        return std::nullopt;
    }
    try {
        return from_amqp(amqp);
    } catch (const malformed_message&) {
        return std::nullopt;
    }
}

}  // namespace

/// The bytes are an encoded AMQP message, or a clock datagram.
void control_message_target(std::string_view bytes) {
    if (const auto datagram = read_time_datagram(bytes)) {
        promise(to_bytes(*datagram).size() == bytes.size(), "an answer is as long as its question");
    }
    const auto message = decode(bytes);
    if (!message) return;
    const auto again = from_amqp(to_amqp(*message));
    promise(again.type == message->type && again.body == message->body, "a message can be sent on unchanged");
    if (const auto answer = read_time_answer(*message)) {
        promise(read_time_answer(to_message(*answer)).has_value(), "a time answer can be sent on");
    }
}

}  // namespace iop::fuzz
