#pragma once

#include <dds/dds.h>

#include <map>
#include <optional>

#include "client/drivers/runtime/dds_library.hpp"

namespace iop::cyclone {

/// How a sample is kept in one generated struct.
struct struct_binding {
    const dds_topic_descriptor_t* descriptor = nullptr;
    void (*store)(const sample& value, void* data) = nullptr;
    sample (*load)(const void* data) = nullptr;
    /// Both are null in a type with no members for `values`.
    void (*store_values)(const std::string& values, void* data) = nullptr;
    std::string (*load_values)(void* data) = nullptr;
};

struct type_binding {
    struct_binding declared;
    /// Stands in under XCDR1, which Cyclone refuses for an appendable type.
    std::optional<struct_binding> final_twin;
};

/// By the name that roles use.
const std::map<std::string, type_binding>& type_bindings();

void apply_type_settings(const type_settings& wanted, dds_qos_t* qos);

}  // namespace iop::cyclone
