#pragma once

#include "circuits/model/role.hpp"

/// Statements that set policies on the variable `qos`, in the API of Fast DDS 2 or 3.
namespace iop::fastdds_source {

std::string time_of(duration length);
std::string group_qos(const qos_settings& qos);
std::string endpoint_qos(const entity& spec, const qos_settings& qos, bool is_version_3);
std::string consistency(const type_settings& typing, bool is_version_3);

}  // namespace iop::fastdds_source
