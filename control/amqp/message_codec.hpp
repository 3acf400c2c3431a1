#pragma once

#include <proton/message.hpp>
#include <stdexcept>

#include "control/protocol/message.hpp"

namespace iop {

class malformed_message : public std::runtime_error {
  public:
    using std::runtime_error::runtime_error;
};

/// Throws `malformed_message` when the body is too large.
proton::message to_amqp(const control_message& message);

/// Text may be a string, a symbol or binary. A header, or a body, of a type that `control_message` cannot hold is left
/// out. Throws `malformed_message` when CONTROL_TYPE is missing or unknown, or the body is too large.
control_message from_amqp(const proton::message& message);

}  // namespace iop
