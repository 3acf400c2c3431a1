#pragma once

#include "circuits/suite.hpp"
#include "circuits/test_case.hpp"

namespace iop {

constexpr std::size_t max_endpoints_per_case = 64;

/// The parameters that differ from the suite's defaults, for the roles of each side.
struct applied_parameters {
    string_map sender;
    string_map receiver;

    bool operator==(const applied_parameters&) const = default;

    static void fields(auto&& field) {
        field("sender", &applied_parameters::sender);
        field("receiver", &applied_parameters::receiver);
    }
};

/// A client's own parameters override the suite's defaults, and the coordinator's override both. Those that the
/// suite does not declare are left out.
applied_parameters apply_parameters(const case_source& source, const string_map& coordinator, const string_map& sender,
                                    const string_map& receiver);

/// Throws `input_error` with file and line.
test_case read_case(const case_source& source, const applied_parameters& applied);

/// Reads a `<writer>` or `<reader>`.
endpoint read_endpoint(const element& source, const string_map& parameters);

}  // namespace iop
