#pragma once

#include "circuits/language/xml/element.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

/// Makes a case over DDS what a new application would play: no tuning, no primer, and each policy left to the library
/// unless `definition` names it, the case has changed it, or an expectation rests on it.
void make_stock(test_case& target, const element& definition);

}  // namespace iop
