#pragma once

#include <dds/dds.h>

#include "client/drivers/dds_library.hpp"

namespace iop::cyclone {

/// Both throw `library_error`.
std::unique_ptr<dds_writer> make_writer(dds_entity_t participant, const entity& plan, entity_events& events);
std::unique_ptr<dds_reader> make_reader(dds_entity_t participant, const entity& plan, reader_events& events);

}  // namespace iop::cyclone
