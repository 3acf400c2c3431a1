#pragma once

#include <string>

namespace iop::cyclone {

/// Makes `take_logged_errors` work. Cyclone's log still goes to standard error.
void keep_logged_errors();

/// The errors logged since the last call. Cyclone answers a bad configuration with "Error", and says why only there.
std::string take_logged_errors();

}  // namespace iop::cyclone
