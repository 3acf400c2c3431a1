#pragma once

#include "circuits/types/type_model.hpp"

namespace iop {

/// The PID_KEY_HASH of a sample with these `values`, by section 7.6.8 of XTypes 1.3. Unset unless its key is made of
/// integers, strings and structs of those. Libraries from before that version align to 8 bytes, and later ones to 4.
std::optional<std::string> reference_key_hash(const own_type& type, const std::string& values, std::size_t alignment);

}  // namespace iop
