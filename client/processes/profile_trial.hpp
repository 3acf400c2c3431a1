#pragma once

#include <string>
#include <vector>

#include "support/process/event_loop.hpp"

namespace iop {

/// Runs `loop` while a driver creates one participant, with no writer or reader, on a domain that no run uses. Returns
/// why it could not, in its library's words. Empty when it could, and when something else stopped the loop.
std::string try_profile(event_loop& loop, const std::vector<std::string>& command);

}  // namespace iop
