#pragma once

#include "circuits/model/client_info.hpp"

namespace iop {

/// What in `types` is known to cause trouble, with `libraries` as their drivers describe them. One line for each cause.
std::vector<std::string> hazards_in(const std::vector<own_type>& types, const std::vector<client_info>& libraries);

}  // namespace iop
