#pragma once

#include <dds/dds.h>

#include "client/drivers/runtime/credential_files.hpp"

namespace iop::cyclone {

/// Gives a participant's QoS the built-in plugins with these files.
void make_secure(dds_qos_t* qos, const credential_files& files);

}  // namespace iop::cyclone
