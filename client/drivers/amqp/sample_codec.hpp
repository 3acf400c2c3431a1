#pragma once

#include <proton/message.hpp>
#include <string>

#include "client/drivers/runtime/dds_library.hpp"

namespace iop::amqp {

/// What every message of one writer carries.
struct origin {
    std::string client_name;
    std::string correlation_id;
    /// Each writer has its own.
    guid_bytes writer{};
};

/// A `sample` that owns its bytes.
struct held_sample {
    std::string key;
    std::int64_t number = 0;
    std::string payload;
    std::string values;
    std::optional<guid_bytes> source;
};

proton::message to_message(const sample& value, const origin& sender);

/// An outside client's message has number 0, and its CLIENT_NAME as key. A body that is not bytes or text is left out.
held_sample from_message(const proton::message& message, bool came_settled);

}  // namespace iop::amqp
