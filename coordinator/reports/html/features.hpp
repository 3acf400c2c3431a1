#pragma once

#include <set>
#include <string>
#include <utility>

#include "circuits/model/test_case.hpp"

namespace iop {

/// A heading of the feature table, and a row under it.
using tested_feature = std::pair<std::string, std::string>;

/// What a case tests, from its settings, steps and expectations. Never empty. What it merely builds on is left out, so
/// that a filter that fails says nothing against the keep-all history that its case uses.
std::set<tested_feature> features_of(const test_case& subject, const findings& found = {});

}  // namespace iop
