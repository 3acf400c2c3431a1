#pragma once

#include "circuits/model/own_configuration.hpp"
#include "client/drivers/cyclone/handle.hpp"

namespace iop::cyclone {

/// All that this file changes from Cyclone's defaults, apart from a role's own QoS.
std::vector<changed_setting> changed_settings();

/// The XML configuration of a domain. `network` must have passed `validate`.
std::string domain_configuration(const participant_settings& settings);

/// DURABILITY and DURABILITY_SERVICE.
qos_pointer topic_qos(const qos_settings& wanted);

/// Cyclone picks from this the policies that apply to a writer, reader, publisher or subscriber.
qos_pointer entity_qos(const qos_settings& wanted);

/// What Cyclone says of a writer or reader. Throws `library_error`.
qos_settings qos_in(dds_entity_t endpoint);

dds_duration_t to_cyclone(duration length);

policy_id policy_named_by(std::uint32_t cyclone_id);

}  // namespace iop::cyclone
