#pragma once

#include "circuits/judging/known_issues.hpp"

namespace iop {

/// In Markdown: a section for each party at fault, with a row for each of its known issues, worst first.
std::string finding_tables(const std::vector<known_failure>& known);

}  // namespace iop
