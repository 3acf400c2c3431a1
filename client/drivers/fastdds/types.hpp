#pragma once

#include <fastdds/dds/subscriber/qos/DataReaderQos.hpp>
#include <fastdds/dds/topic/TypeSupport.hpp>
#include <map>

#include "client/drivers/runtime/dds_library.hpp"

namespace iop::fastdds {

/// How a sample is kept in one generated class.
struct type_binding {
    eprosima::fastdds::dds::TypeSupport (*make_support)(const type_settings& wanted) = nullptr;
    /// The member that a key filter compares.
    const char* key_member = nullptr;
    /// What a filter expression puts around a key.
    const char* key_quote = "'";
    void (*store)(const sample& value, void* data) = nullptr;
    sample (*load)(const void* data) = nullptr;
    /// Both are null in a type with no members for `values`.
    void (*store_values)(const std::string& values, void* data) = nullptr;
    std::string (*load_values)(void* data) = nullptr;
};

/// By the name that roles use.
const std::map<std::string, type_binding>& type_bindings();

/// Content filters need the type objects. Fast DDS can crash if they are first registered while a participant runs.
void register_type_objects();

string_map changed_type_settings();

void apply_type_settings(const type_settings& wanted, eprosima::fastdds::dds::DataReaderQos& qos);

}  // namespace iop::fastdds
