#pragma once

#include "circuits/language/xml/element.hpp"
#include "circuits/model/client_info.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

class own_inputs;

constexpr std::size_t max_steps_per_case = 1000;

/// The value of every parameter: for each side's endpoints and steps, and for what belongs to neither.
struct case_parameters {
    string_map sender;
    string_map receiver;
    string_map shared;
    /// Null in a case from a run record.
    own_inputs* inputs = nullptr;

    [[nodiscard]] const string_map& of(side owner) const { return owner == side::sender ? sender : receiver; }
};

/// Reads `<steps>` for a case whose endpoints are known: one stage for each step or `<together>`.
std::vector<stage> read_steps(const element& steps, const test_case& context, const case_parameters& parameters);

}  // namespace iop
