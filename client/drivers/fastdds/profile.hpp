#pragma once

#include "circuits/model/client_info.hpp"

namespace iop::fastdds {

/// Adds what the user should know about their own configuration, if they have one. The library must have loaded it.
void review_profile(client_info& about);

}  // namespace iop::fastdds
