#pragma once

#include "circuits/types/type_model.hpp"

namespace iop {

/// Plain IDL with no preprocessor, constant or comment, under the names of the wire, and one member to a line.
std::string print_idl(const own_type& types);

/// As IDL spells it, with an array's lengths at the end.
std::string idl_text(const type_ref& type, const own_type& whole);

}  // namespace iop
