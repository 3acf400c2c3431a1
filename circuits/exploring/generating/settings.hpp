#pragma once

#include "circuits/exploring/dice.hpp"
#include "circuits/model/settings/policies.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

/// Short enough to run out in a case that has its processes to itself.
constexpr duration short_span = 1500ms;

/// A value of the row's type, as a suite file spells it. With `is_timed`, a duration may be the `short_span`.
std::string random_value(const qos_row& row, bool is_timed, dice& luck);

/// Gives the endpoints a few policies of the table, most often all the same ones, so that they match.
void vary_qos(std::vector<endpoint>& endpoints, bool is_timed, dice& luck);

}  // namespace iop
