#pragma once

#include <string>

#include "coordinator/record/tally.hpp"

namespace iop {

/// One suite's outcome counts, with a row for each sender and a column for each receiver. With too many clients for
/// that, it has a row for each client and names the pairs that fail the run.
std::string outcome_matrix(const result_list& suite, bool strict, bool colour);

}  // namespace iop
