#include "client/drivers/amqp/sample_codec.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <proton/binary.hpp>
#include <proton/message_id.hpp>

#include "control/protocol/message.hpp"

namespace iop::amqp {
namespace {

constexpr auto key_property = "SAMPLE_KEY";
constexpr auto number_property = "SAMPLE_NUMBER";
constexpr auto writer_property = "SAMPLE_WRITER";

std::string text_of(const auto& value) {
    return proton::type_id_is_string_like(value.type()) ? proton::coerce<std::string>(value) : std::string();
}

std::optional<guid_bytes> guid_in(const proton::scalar& value) {
    const auto bytes = text_of(value);
    guid_bytes guid{};
    if (bytes.size() != guid.size()) return std::nullopt;
    std::ranges::copy(bytes, guid.begin());
    return guid;
}

}  // namespace

proton::message to_message(const sample& value, const origin& sender) {
    proton::message message;
    message.correlation_id(sender.correlation_id);
    message.properties().put(header::client_name, sender.client_name);
    message.properties().put(key_property, std::string(value.key));
    message.properties().put(number_property, value.number);
    message.properties().put(writer_property, proton::binary(sender.writer.begin(), sender.writer.end()));
    message.body(proton::binary(value.payload.begin(), value.payload.end()));
    // A data section, which every broker passes on as it is.
    message.inferred(true);
    return message;
}

held_sample from_message(const proton::message& message, bool came_settled) {
    const auto& properties = message.properties();
    const auto number = properties.get(number_property);
    const bool ours = proton::type_id_is_integral(number.type());
    return {.key = text_of(properties.get(ours ? key_property : header::client_name)),
            .number = ours ? proton::coerce<std::int64_t>(number) : 0,
            .payload = text_of(message.body()),
            .values = fmt::format(R"({{"persistent":{},"settled":{}}})", message.durable(), came_settled),
            .source = guid_in(properties.get(writer_property))};
}

}  // namespace iop::amqp
