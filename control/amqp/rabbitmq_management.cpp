#include "control/amqp/rabbitmq_management.hpp"

#include <fmt/core.h>
#include <proton/codec.h>
#include <proton/link.h>

#include <chrono>
#include <proton/codec/map.hpp>
#include <proton/delivery_mode.hpp>
#include <proton/message_id.hpp>
#include <proton/receiver_options.hpp>
#include <proton/sender_options.hpp>
#include <proton/tracker.hpp>

#include "control/amqp/amqp_connection.hpp"
#include "control/amqp/broker_dialect.hpp"
#include "support/process/log.hpp"

namespace iop {
namespace {

using fields = std::map<std::string, proton::value>;

constexpr auto node = "/management";
constexpr int response_credit = 1000;
constexpr std::chrono::milliseconds unused_queue_lifetime = std::chrono::minutes(10);
/// The status for a queue that exists with other properties, as when an outside client made it.
constexpr std::string_view conflict = "409";

fields expiring_classic_queue() {
    return {{"x-queue-type", "classic"}, {"x-expires", std::int64_t{unused_queue_lifetime.count()}}};
}

/// Empty if the broker describes the queue that it `made` as one of that kind.
std::string departure_from(subscription_kind kind, const proton::value& made) {
    auto described = made.type() == proton::MAP ? proton::get<fields>(made) : fields{};
    for (const auto& [flag, wanted] : {std::pair{"durable", kind.durable}, {"exclusive", kind.exclusive}}) {
        if (described[flag] != proton::value(wanted))
            return fmt::format("it did not make the queue {}={}", flag, wanted);
    }
    return {};
}

void mark_as_paired(const proton::link& link) {
    constexpr std::string_view paired = "paired";
    auto* properties = pn_link_properties(c_object(link));
    pn_data_put_map(properties);
    pn_data_enter(properties);
    pn_data_put_symbol(properties, pn_bytes(paired.size(), paired.data()));
    pn_data_put_bool(properties, true);
    pn_data_exit(properties);
}

}  // namespace

rabbitmq_management::rabbitmq_management(proton::connection connection) {
    const std::string name = "management";
    const proton::delivery_mode settled = proton::delivery_mode::AT_MOST_ONCE;
    requests_ = connection.open_sender(node, proton::sender_options().name(name).delivery_mode(settled));
    responses_ = connection.open_receiver(
        node, proton::receiver_options().name(name).delivery_mode(settled).credit_window(response_credit));
    mark_as_paired(requests_);
    mark_as_paired(responses_);
}

void rabbitmq_management::subscribe(const std::string& queue, const std::string& key, subscription_kind kind,
                                    const callback& on_done) {
    const fields binding{
        {"source", "amq.topic"}, {"destination_queue", queue}, {"binding_key", key}, {"arguments", fields{}}};
    fields wanted{{"durable", kind.durable}, {"exclusive", kind.exclusive}, {"auto_delete", true}};
    if (!kind.exclusive) wanted["arguments"] = expiring_classic_queue();
    ask("PUT", rabbitmq_4_queue(queue), wanted, [=, this](const std::string& refusal, const proton::value& made) {
        const auto obstacle = refusal.empty() ? departure_from(kind, made) : refusal;
        obstacle.empty() ? request("POST", "/bindings", binding, on_done) : on_done(obstacle);
    });
}

void rabbitmq_management::declare_shared_queue(const std::string& queue, callback on_done) {
    // Durable, because a broker may deny queues that are neither durable nor exclusive.
    request(
        "PUT", rabbitmq_4_queue(queue),
        fields{{"durable", true}, {"exclusive", false}, {"auto_delete", true}, {"arguments", expiring_classic_queue()}},
        [on_done = std::move(on_done)](const std::string& refusal) {
            on_done(refusal.starts_with(conflict) ? "" : refusal);
        });
}

void rabbitmq_management::delete_queue(const std::string& queue, callback on_done) {
    request("DELETE", rabbitmq_4_queue(queue), proton::null(), std::move(on_done));
}

void rabbitmq_management::request(const std::string& method, const std::string& path, const proton::value& body,
                                  callback on_done) {
    ask(method, path, body,
        [on_done = std::move(on_done)](const std::string& refusal, const proton::value&) { on_done(refusal); });
}

void rabbitmq_management::ask(const std::string& method, const std::string& path, const proton::value& body,
                              answer_callback on_answer) {
    proton::message message;
    message.id(++last_id_);
    message.subject(method);
    message.to(path);
    message.reply_to("$me");
    body.empty() ? message.body() = proton::null() : message.body() = body;
    unanswered_.emplace(last_id_, std::move(on_answer));
    requests_.send(message);
}

void rabbitmq_management::on_response(const proton::message& response) {
    const auto id = response.correlation_id();
    if (id.type() != proton::ULONG) return;
    const auto asked = unanswered_.extract(proton::get<std::uint64_t>(id));
    if (!asked) return;
    const auto status = response.subject();
    asked.mapped()(
        status.starts_with('2') ? "" : fmt::format("{:.3} {}", status, excerpt(proton::to_string(response.body()))),
        response.body());
}

}  // namespace iop
