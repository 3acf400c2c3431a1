#pragma once

#include "client/drivers/cyclone/topic.hpp"

namespace iop::cyclone {

/// What the entities of one participant share.
struct entity_home {
    dds_entity_t participant = 0;
    /// Its readers of the built-in topics.
    dds_entity_t publications = 0;
    dds_entity_t subscriptions = 0;
    topic_qos_by_name topics;
};

/// Both throw `library_error`.
std::unique_ptr<dds_writer> make_writer(entity_home& home, const entity& plan, entity_events& events);
std::unique_ptr<dds_reader> make_reader(entity_home& home, const entity& plan, reader_events& events);

}  // namespace iop::cyclone
