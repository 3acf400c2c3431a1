#pragma once

#include <functional>
#include <memory>

#include "circuits/language/xml/element.hpp"
#include "circuits/model/client_info.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

class own_inputs;

/// The parameters that differ from the suite's defaults, for the roles of each side.
struct applied_parameters {
    string_map sender;
    string_map receiver;
    /// For a case that spreads over the lab: the clients that may publish, and those that may receive.
    std::vector<std::string> publishing_nodes;
    std::vector<std::string> receiving_nodes;
    /// Whether an entity of `ShapeType` that names no representation has XCDR2 in place of XCDR1.
    bool shapes_in_xcdr2 = false;
    /// The run's `--network`.
    std::string network;
    /// The run's `--stock`.
    bool stock = false;
    /// The run's `--secure`, and whether the clients have their users' credentials for it.
    bool secure = false;
    bool own_credentials = false;
    /// Who starts the handshake where the case leaves that open.
    starter_kind starter = starter_kind::any;

    auto operator<=>(const applied_parameters&) const = default;

    IOP_MEMBERS(applied_parameters, sender, receiver, publishing_nodes, receiving_nodes, shapes_in_xcdr2, network,
                stock, secure, own_credentials, starter)
};

/// A case by its name, and how to make it once a pair's parameters are known.
struct case_recipe {
    std::string suite;
    std::string name;
    /// The name of the case that this is a variant of, if it is one.
    std::string family;
    /// For a case of a suite file: its element with the suite's defaults merged into it, and the suite's parameters.
    element definition;
    string_map parameters;
    /// For a case that is built in code.
    std::function<test_case()> build;
    /// As in the case.
    bool batch = false;
    /// The files that its suite refers to, if it has been read from one.
    std::shared_ptr<own_inputs> inputs;

    [[nodiscard]] const std::string& invite_name() const { return family.empty() ? name : family; }

    /// Throws `input_error` with file and line.
    [[nodiscard]] test_case make(const applied_parameters& applied) const;

    IOP_MEMBERS(case_recipe, suite, name, family, definition, parameters)
};

inline bool are_variants(const case_recipe& one, const case_recipe& other) {
    return one.suite == other.suite && one.invite_name() == other.invite_name();
}

/// A client's own parameters override the suite's defaults, and the coordinator's override both. Those that the
/// suite does not declare are left out.
applied_parameters apply_parameters(const case_recipe& source, const string_map& coordinator, const string_map& sender,
                                    const string_map& receiver);

}  // namespace iop
