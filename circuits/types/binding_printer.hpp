#pragma once

#include "circuits/types/type_model.hpp"

namespace iop {

/// Code that is both C and C++, and takes a walker through each member of the generated types, by their own API. It is
/// written in the macros of a driver's `binding.hpp`, and ends with `IOP_TYPES`, a list of the `topics`. Members with a
/// name among `left_out` are not walked.
std::string print_binding(const own_type& types, const std::vector<std::string>& topics,
                          const std::vector<std::string>& left_out = {});

}  // namespace iop
