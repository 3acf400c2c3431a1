#pragma once

#include "circuits/language/xml/element.hpp"
#include "circuits/model/client_info.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

/// Reads `<expect>` into a case whose endpoints are known. A child that names no writer or reader stands for each.
void read_expectations(const element& expect, const string_map& parameters, test_case& target);

/// What the limits of a case and a suite count.
std::size_t numbers_in(const expectation& promise);
std::size_t text_bytes_in(const expectation& promise);

}  // namespace iop
