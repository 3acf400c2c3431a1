#pragma once

#include <string>
#include <vector>

#include "control/amqp/control_link.hpp"

/// How a client tells its AMQP driver about the broker. Unlike a command line, an environment is hidden from other
/// users.
namespace iop {

/// `NAME=value` entries.
std::vector<std::string> broker_environment(const broker_settings& broker);

broker_settings broker_from_environment();

}  // namespace iop
