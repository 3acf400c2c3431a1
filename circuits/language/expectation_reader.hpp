#pragma once

#include "circuits/language/xml/element.hpp"
#include "circuits/model/client_info.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

/// Reads `<expect>` into a case whose endpoints are known. A child that names no writer or reader stands for each.
void read_expectations(const element& expect, const string_map& parameters, test_case& target);

}  // namespace iop
