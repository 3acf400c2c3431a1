#pragma once

#include <set>

#include "circuits/language/xml/element.hpp"
#include "circuits/model/client_info.hpp"

namespace iop {

struct known_issue_review {
    /// Each name that stands for nothing, with file and line.
    std::vector<std::string> mistakes;
    /// The suites that it names and that are neither at hand nor misspelt, as far as can be told.
    std::set<std::string> unseen_suites;
};

/// Compares a known-issue file with the built-in suites, and with the user's own in `suite_files`, which are by name.
/// Throws `input_error` with file and line.
known_issue_review review_known_issues(const element& root, const string_map& suite_files);

}  // namespace iop
