#pragma once

#include "circuits/judging/known_issues.hpp"
#include "circuits/language/suite.hpp"

namespace iop {

/// What can follow the dot in the code of a finding.
const std::vector<std::string>& finding_kinds();

/// A message, with file and line, for each name in `known` that stands for nothing. Its cases, and the entities in its
/// codes, are checked only if `cases`, which are those of its suite, is not null.
std::vector<std::string> find_unknown_names(const known_failure& known, const std::vector<case_recipe>* cases);

}  // namespace iop
