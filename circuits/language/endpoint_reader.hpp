#pragma once

#include "circuits/language/step_reader.hpp"

namespace iop {

constexpr std::size_t max_endpoints_per_case = 64;

/// Reads a `<writer>` or `<reader>` of a case whose participants and topics are known.
endpoint read_endpoint(const element& source, const string_map& parameters, const test_case& context = {},
                       own_inputs* inputs = nullptr);

/// Reads the participants, topics, writers and readers of a `<case>`.
void read_circuit(const element& definition, const case_parameters& parameters, bool shapes_in_xcdr2,
                  test_case& target);

}  // namespace iop
