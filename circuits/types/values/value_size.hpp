#pragma once

#include "circuits/types/type_model.hpp"

namespace iop {

/// The bytes of the members, lengths and discriminators of a sample that has all its values. An encoding adds padding
/// and headers to that.
std::int64_t size_of_values(const own_type& type, const std::string& values);

}  // namespace iop
