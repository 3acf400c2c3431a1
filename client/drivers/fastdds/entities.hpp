#pragma once

#include "client/drivers/fastdds/topic.hpp"

namespace iop::fastdds {

/// Both throw `library_error`. `topic` must outlive the result. `view` is the topic, or a filtered one.
std::unique_ptr<dds_writer> make_writer(dds::DomainParticipant& participant, shared_topic& topic, const entity& plan,
                                        entity_events& events);
std::unique_ptr<dds_reader> make_reader(dds::DomainParticipant& participant, shared_topic& topic,
                                        dds::TopicDescription& view, const entity& plan, reader_events& events);

}  // namespace iop::fastdds
