#pragma once

#include "circuits/model/client_info.hpp"

namespace iop::cyclone {

/// Adds what the user should know about their own configuration, if they have one.
void review_profile(client_info& about);

}  // namespace iop::cyclone
