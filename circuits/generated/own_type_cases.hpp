#pragma once

#include "circuits/language/own/own_inputs.hpp"
#include "circuits/model/test_case.hpp"

/// The cases of `own-types` for one type. `label` ends their names where a run has several QoS.
namespace iop {

/// Without a `profile` both ends are reliable and keep all.
std::vector<test_case> value_cases(const own_type& type, const qos_profile* profile, const std::string& label);

/// None for a type without a key. They need a QoS of their own.
std::vector<test_case> key_cases(const own_type& type);

/// `what` ends its name. It expects what the assignability rules predict.
test_case evolution_case(const own_type& written, const own_type& read, const std::string& what,
                         const qos_profile* profile);

}  // namespace iop
