#pragma once

#include "circuits/client_info.hpp"
#include "circuits/element.hpp"
#include "circuits/test_case.hpp"

namespace iop {

/// Reads `<expect>` into a case whose endpoints are known. A child that names no writer or reader stands for each.
void read_expectations(const element& expect, const string_map& parameters, test_case& target);

}  // namespace iop
