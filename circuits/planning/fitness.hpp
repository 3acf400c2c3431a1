#pragma once

#include "circuits/model/client_info.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

/// Why the case means nothing on this pair, or under its protection, whatever each library has. Empty if it fits.
std::string why_unfit(const test_case& subject, const client_info& sender, const client_info& receiver);

}  // namespace iop
