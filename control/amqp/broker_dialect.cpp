#include "control/amqp/broker_dialect.hpp"

#include <fmt/core.h>

#include <charconv>

#include "control/protocol/message.hpp"

namespace iop {
namespace {

std::string percent_encoded(std::string_view text) {
    constexpr std::string_view unreserved = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~";
    std::string encoded;
    for (const char letter : text) {
        const bool plain = unreserved.find(letter) != std::string_view::npos;
        encoded += plain ? std::string(1, letter) : fmt::format("%{:02X}", static_cast<unsigned char>(letter));
    }
    return encoded;
}

}  // namespace

broker_dialect dialect_of(std::string_view product, std::string_view version) {
    if (product == "iop-broker") return broker_dialect::built_in;
    if (product.ends_with("artemis")) return broker_dialect::artemis;
    if (product.starts_with("Apache Qpid Broker-J")) return broker_dialect::qpid_j;
    if (product != "RabbitMQ") return broker_dialect::portable;
    int major = 0;
    std::from_chars(version.data(), version.data() + version.size(), major);
    return major >= 4 ? broker_dialect::rabbitmq_4 : broker_dialect::rabbitmq_3;
}

std::optional<portable_address> parse_portable_address(std::string_view address) {
    const bool topic = address.starts_with(topic_prefix);
    if (!topic && !address.starts_with(queue_prefix)) return std::nullopt;
    const auto name = address.substr((topic ? topic_prefix : queue_prefix).size());
    // As in RabbitMQ.
    constexpr std::size_t longest_name = 255;
    if (name.empty() || name.size() > longest_name) return std::nullopt;
    return portable_address{.topic = topic, .name = std::string(name)};
}

std::string rabbitmq_4_queue(std::string_view name) { return "/queues/" + percent_encoded(name); }

std::string target_in(broker_dialect dialect, const std::string& address) {
    const auto parsed = parse_portable_address(address);
    if (parsed && dialect == broker_dialect::qpid_j) return (parsed->topic ? "amq.topic/" : "") + parsed->name;
    if (!parsed || dialect != broker_dialect::rabbitmq_4) return address;
    return parsed->topic ? "/exchanges/amq.topic/" + percent_encoded(parsed->name) : rabbitmq_4_queue(parsed->name);
}

}  // namespace iop
