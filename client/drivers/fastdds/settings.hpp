#pragma once

#include <fastdds/dds/domain/qos/DomainParticipantQos.hpp>
#include <fastdds/dds/publisher/qos/PublisherQos.hpp>
#include <fastdds/dds/subscriber/qos/SubscriberQos.hpp>
#include <fastdds/dds/topic/qos/TopicQos.hpp>

#include "circuits/model/own_configuration.hpp"
#include "client/drivers/fastdds/compat.hpp"

namespace iop::fastdds {

/// All that the driver changes from Fast DDS's defaults, apart from a role's own QoS.
std::vector<changed_setting> changed_settings();

/// Keeps variables and stray files from undoing these settings, and loads the user's profile if there is one. Call it
/// before any thread starts. Returns why the user's profile was not loaded, or nothing.
std::string configure_library();

dds::DomainParticipantQos participant_qos(const participant_settings& settings);
dds::TopicQos topic_qos(const qos_settings& wanted, const dds::TopicQos& defaults);
dds::PublisherQos publisher_qos(const qos_settings& wanted);
dds::SubscriberQos subscriber_qos(const qos_settings& wanted);
dds::DataWriterQos writer_qos(const qos_settings& wanted, const dds::DataWriterQos& defaults);
void hasten_heartbeats(dds::DataWriterQos& qos);
/// For a measurement, whose history is always full. Other cases meet the library's own pool size.
void enlarge_pool(dds::DataWriterQos& qos);
dds::DataReaderQos reader_qos(const qos_settings& wanted, const dds::DataReaderQos& defaults);

qos_settings qos_in(dds::DataWriterQos qos);
qos_settings qos_in(dds::DataReaderQos qos);

time_span to_fastdds(duration length);

policy_id policy_named_by(dds::QosPolicyId_t fastdds_id);

}  // namespace iop::fastdds
