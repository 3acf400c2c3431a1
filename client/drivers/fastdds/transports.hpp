#pragma once

#include "client/drivers/fastdds/compat.hpp"

namespace iop::fastdds {

constexpr std::uint32_t receive_buffer_bytes = 4 * 1024 * 1024;

/// Keeps a participant to the network that it was given, and says how it finds the others there.
void set_transports(const participant_settings& settings, dds::DomainParticipantQos& qos);

}  // namespace iop::fastdds
