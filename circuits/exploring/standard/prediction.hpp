#pragma once

#include "circuits/exploring/standard/model.hpp"

namespace iop::standard {

/// Ordinary expectations that each of the allowed results meets, so that the one judge can hold a library to the model.
/// They tell instances apart by their keys, and samples by their numbers.
std::vector<expectation> expectations_for(const test_case& subject, const allowed_results& allowed);

}  // namespace iop::standard
