#pragma once

#include "circuits/model/client_info.hpp"
#include "control/amqp/broker_dialect.hpp"

namespace iop {

/// What Proton and a broker of this kind cannot express, as patterns over the needs of AMQP circuits.
inline string_map amqp_lacks(broker_dialect broker) {
    string_map lacks;
    const auto add = [&](const std::string& need, const char* reason) {
        lacks[std::string(amqp_need_prefix) + need] = reason;
    };
    const auto* no_transactions = "Proton 0.37 has no transactions";
    add(feature::setting(&amqp_settings::transactional, true), no_transactions);
    add(feature::setting(&amqp_settings::ack_mode, ack_kind::tx), no_transactions);
    add(feature::setting(&amqp_settings::immediate, true), "AMQP 1.0 has no immediate flag");
    add(feature::setting(&amqp_settings::no_local, true), "AMQP 1.0 has no no_local flag");
    if (broker == broker_dialect::rabbitmq_4) return lacks;
    add(feature::setting(&amqp_settings::mandatory, true),
        "over AMQP 1.0, only RabbitMQ 4 says that a message had no route");
    add(feature::setting(&amqp_settings::exclusive, true),
        "over AMQP 1.0, only RabbitMQ 4 lets a client ask for an exclusive queue");
    if (broker == broker_dialect::qpid_j)
        add(feature::setting(&amqp_settings::ack_mode, ack_kind::reject),
            "Broker-J delivers a rejected message again, unless its queue limits the attempts");
    if (broker == broker_dialect::built_in)
        add(feature::setting(&amqp_settings::durable, true), "the built-in broker has no durable queues");
    return lacks;
}

}  // namespace iop
