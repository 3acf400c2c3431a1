#pragma once

#include <set>

#include "circuits/model/test_case.hpp"

/// What the expectations about a match share. A match whose library does not say with whom stands for one that the case
/// expects.
namespace iop {

/// What one end has said of its matches in a `traced` history, beside what the case expects of it.
struct matches {
    matches(const std::string& id, const test_case& subject, const history& observed);

    std::set<std::string> wanted;
    std::set<std::string> named;
    std::int64_t unnamed = 0;
    /// How many of the wanted are not among the named.
    std::int64_t missing = 0;
};

/// "2 readers", for a writer.
std::string matches_of(const endpoint& end, std::int64_t count);

/// Each end, with its counterpart.
std::array<std::pair<std::string, std::string>, 2> ends_of(const expected::of_match& pair);

/// Holds if the two neither match nor deliver.
findings check_kept_apart(const expected::of_match& pair, const test_case& subject, const history& observed);

}  // namespace iop
