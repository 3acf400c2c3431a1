#pragma once

#include "circuits/model/client_info.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

/// What the case asks of each side's library.
case_needs needs_of(const test_case& subject);

}  // namespace iop
