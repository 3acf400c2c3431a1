#pragma once

#include "circuits/language/suite.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

constexpr std::size_t max_endpoints_per_case = 64;

/// The parameters that differ from the suite's defaults, for the roles of each side.
struct applied_parameters {
    string_map sender;
    string_map receiver;
    /// For a case that spreads over the lab: the clients that may publish, and those that may receive.
    std::vector<std::string> publishing_nodes;
    std::vector<std::string> receiving_nodes;
    /// Whether an entity of `ShapeType` that names no representation has XCDR2 in place of XCDR1.
    bool shapes_in_xcdr2 = false;

    bool operator==(const applied_parameters&) const = default;

    static void fields(auto&& field) {
        field("sender", &applied_parameters::sender);
        field("receiver", &applied_parameters::receiver);
        field("publishing_nodes", &applied_parameters::publishing_nodes);
        field("receiving_nodes", &applied_parameters::receiving_nodes);
        field("shapes_in_xcdr2", &applied_parameters::shapes_in_xcdr2);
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
