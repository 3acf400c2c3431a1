#include "support/process/random_id.hpp"

#include <fmt/core.h>

#include <random>

namespace iop {

std::string random_id() { return fmt::format("{:08x}", std::random_device{}()); }

}  // namespace iop
