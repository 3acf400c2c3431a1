#pragma once

#include <fastdds/dds/subscriber/qos/DataReaderQos.hpp>
#include <fastdds/dds/topic/TypeSupport.hpp>
#include <map>

#include "client/drivers/runtime/binding/sample_access.hpp"

namespace iop::fastdds {

struct type_binding {
    type_access access;
    /// What a key filter's expression has before and after the key.
    const char* before_key = nullptr;
    const char* after_key = "'";
};

/// The built-in types, by the name that roles use.
const std::map<std::string, type_binding>& type_bindings();

type_cache& own_types();

type_access access_to(const entity& plan);
eprosima::fastdds::dds::TypeSupport make_support(const entity& plan);

/// Content filters need the type objects. Fast DDS can crash if they are first registered while a participant runs.
void register_type_objects();

void apply_type_settings(const type_settings& wanted, eprosima::fastdds::dds::DataReaderQos& qos);

}  // namespace iop::fastdds
