#pragma once

#include "client/drivers/fastdds/compat.hpp"

namespace iop::fastdds {

/// Both throw `library_error`. `topic` must outlive the result.
std::unique_ptr<dds_writer> make_writer(dds::DomainParticipant& participant, dds::Topic& topic, const entity& plan,
                                        entity_events& events);
std::unique_ptr<dds_reader> make_reader(dds::DomainParticipant& participant, dds::TopicDescription& topic,
                                        const entity& plan, reader_events& events);

}  // namespace iop::fastdds
