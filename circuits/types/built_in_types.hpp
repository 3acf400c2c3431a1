#pragma once

#include <map>
#include <string>
#include <vector>

namespace iop {

/// The names of the members of each struct in `idl/` that a topic can have, by the struct's name.
const std::map<std::string, std::vector<std::string>>& built_in_types();

/// The JSON of one `own_type` that has the declarations of them all.
const char* built_in_model_text();

}  // namespace iop
