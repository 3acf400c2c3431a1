#include "control/amqp/message_codec.hpp"

#include <fmt/core.h>

#include <proton/codec/map.hpp>
#include <proton/message_id.hpp>
#include <utility>

#include "support/process/log.hpp"

namespace iop {
namespace {

constexpr auto type_header = "CONTROL_TYPE";

void check_size(const std::string& body) {
    if (body.size() <= max_control_body_size) return;
    throw malformed_message(
        fmt::format("its body has {} bytes, and the limit is {}", body.size(), max_control_body_size));
}

proton::scalar to_scalar(const control_message::value& value) {
    const auto* integer = std::get_if<std::int64_t>(&value);
    if (integer != nullptr && std::in_range<std::int32_t>(*integer)) return static_cast<std::int32_t>(*integer);
    return std::visit([](const auto& held) { return proton::scalar(held); }, value);
}

std::optional<control_message::value> from_scalar(const proton::scalar& value) {
    const auto type = value.type();
    if (type == proton::BOOLEAN) return proton::get<bool>(value);
    if (proton::type_id_is_string_like(type)) return proton::coerce<std::string>(value);
    if (proton::type_id_is_signed_int(type)) return proton::coerce<std::int64_t>(value);
    if (proton::type_id_is_unsigned_int(type)) {
        const auto number = proton::coerce<std::uint64_t>(value);
        if (std::in_range<std::int64_t>(number)) return static_cast<std::int64_t>(number);
    }
    return std::nullopt;
}

std::string text_of(const proton::message_id& id) {
    if (id.empty()) return {};
    return proton::type_id_is_string_like(id.type()) ? proton::coerce<std::string>(id) : proton::to_string(id);
}

control_message read_fields(const proton::message& amqp) {
    control_message message{.correlation_id = text_of(amqp.correlation_id()), .reply_to = amqp.reply_to()};
    std::map<std::string, proton::scalar> properties;
    if (!amqp.properties().empty()) proton::get(amqp.properties().value(), properties);
    for (const auto& [name, scalar] : properties) {
        if (auto value = from_scalar(scalar)) message.headers.emplace(name, std::move(*value));
    }
    if (proton::type_id_is_string_like(amqp.body().type())) message.body = proton::coerce<std::string>(amqp.body());
    return message;
}

}  // namespace

proton::message to_amqp(const control_message& message) {
    check_size(message.body);
    proton::message amqp;
    for (const auto& [name, value] : message.headers) amqp.properties().put(name, to_scalar(value));
    amqp.properties().put(type_header, std::string(wire_name(message.type)));
    if (!message.correlation_id.empty()) amqp.correlation_id(message.correlation_id);
    if (!message.reply_to.empty()) amqp.reply_to(message.reply_to);
    // Even when empty: RabbitMQ 4 refuses a message with no body section.
    amqp.body() = message.body;
    return amqp;
}

control_message from_amqp(const proton::message& amqp) {
    control_message message;
    try {
        message = read_fields(amqp);
    } catch (const proton::error& error) {
        throw malformed_message(std::string("it is not valid AMQP: ") + error.what());
    }
    const auto name = message.text(type_header);
    if (name.empty()) throw malformed_message("it has no CONTROL_TYPE");
    const auto type = control_type_named(name);
    if (!type) throw malformed_message("its CONTROL_TYPE " + excerpt(name) + " is unknown");
    message.type = *type;
    message.headers.erase(type_header);
    check_size(message.body);
    return message;
}

}  // namespace iop
