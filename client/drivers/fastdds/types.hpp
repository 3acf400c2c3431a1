#pragma once

#include <fastdds/dds/topic/TypeSupport.hpp>
#include <map>

#include "client/drivers/dds_library.hpp"

namespace iop::fastdds {

/// How a sample is kept in one generated class.
struct type_binding {
    eprosima::fastdds::dds::TypeSupport (*make_support)() = nullptr;
    /// The member that a key filter compares.
    const char* key_member = nullptr;
    void (*store)(const sample& value, void* data) = nullptr;
    sample (*load)(const void* data) = nullptr;
};

/// By the name that roles use.
const std::map<std::string, type_binding>& type_bindings();

/// Content filters need the type objects. Fast DDS can crash if they are first registered while a participant runs.
void register_type_objects();

}  // namespace iop::fastdds
