#pragma once

#include "circuits/client_info.hpp"
#include "circuits/element.hpp"
#include "circuits/test_case.hpp"

namespace iop {

/// Reads `<expect>` for a case whose endpoints are known. A child that names no writer or reader stands for each.
std::vector<expectation> read_expectations(const element& expect, const test_case& context,
                                           const string_map& parameters);

}  // namespace iop
