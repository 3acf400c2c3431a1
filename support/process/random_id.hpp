#pragma once

#include <string>

namespace iop {

/// Eight random lower-case hex digits.
std::string random_id();

}  // namespace iop
