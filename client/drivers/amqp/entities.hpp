#pragma once

#include <memory>

#include "client/drivers/amqp/connection_thread.hpp"
#include "client/drivers/amqp/sample_codec.hpp"
#include "client/drivers/runtime/dds_library.hpp"

namespace iop::amqp {

/// Both return once the broker has attached the link, and throw `library_error` when it does not.
std::unique_ptr<dds_writer> make_writer(connection_thread& connection, const entity& plan, origin sender,
                                        entity_events& events);
std::unique_ptr<dds_reader> make_reader(connection_thread& connection, const entity& plan, reader_events& events);

}  // namespace iop::amqp
