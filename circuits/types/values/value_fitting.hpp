#pragma once

#include "circuits/types/type_model.hpp"

namespace iop {

/// Values as users write them, with member paths such as `pose.points[2].x` and the names of enumerators, in the form
/// in which a driver reports them. Throws `input_error`, naming the path, for one that does not fit `type`.
std::string fit_values(const own_type& type, const std::string& text);

/// Those of another version's values that `type` has members for.
std::string known_part(const own_type& type, const std::string& values);

/// Those that belong to the key.
std::string key_part(const own_type& type, const std::string& values);

}  // namespace iop
