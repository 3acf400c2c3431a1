#pragma once

#include <dds/dds.h>

#include <map>
#include <optional>

#include "client/drivers/runtime/binding/sample_access.hpp"

namespace iop::cyclone {

/// The built-in types, by the name that roles use. One may have a twin, whose name starts with `twin::`.
const std::map<std::string, type_access>& type_bindings();

type_cache& own_types();

void apply_type_settings(const type_settings& wanted, dds_qos_t* qos);

}  // namespace iop::cyclone
