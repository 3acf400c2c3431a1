#pragma once

#include <set>

#include "circuits/model/test_case.hpp"

namespace iop {

struct role_checks {
    /// Calls of `steps::expect`.
    std::string source;
    /// The expectations that it cannot check, in words.
    std::set<std::string> unchecked;
};

/// What the program of a role checks: the expectations of its own writers and readers.
role_checks checks_of(const test_case& subject, const std::string& role_name);

/// A `steps::pattern`.
std::string pattern_source(const std::string& key, std::optional<std::int64_t> number);

/// A list of them, for all that the writer writes. Any sample fits that of no writer.
std::string samples_from(const std::string& writer, const test_case& subject);

}  // namespace iop
