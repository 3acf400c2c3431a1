#pragma once

#include <string>
#include <vector>

#include "circuits/language/xml/element.hpp"
#include "circuits/model/client_info.hpp"

namespace iop {

constexpr int known_issues_format_version = 1;

/// A library and a range of its versions, written `fastdds`, `fastdds 2.9` or `fastdds 2.0..2.14`.
struct library_pattern {
    /// Empty matches every library.
    std::string implementation;
    /// Both ends are included, each with all the versions that it is a prefix of. An empty one is open.
    std::vector<std::int64_t> lowest;
    std::vector<std::int64_t> highest;

    [[nodiscard]] bool matches(const client_info& client) const;
};

/// Throws `input_error`.
void read_text(std::string_view text, library_pattern& pattern);

/// One way in which a library's defect shows.
struct known_failure {
    std::string issue;
    std::string reason;
    std::string evidence;
    std::string suite;
    /// Globs.
    std::vector<std::string> cases;
    library_pattern sender;
    library_pattern receiver;
    /// The codes of the findings that it causes, and of those that it causes only at times.
    std::vector<std::string> findings;
    std::vector<std::string> maybe;
    /// The case may also pass.
    bool intermittent = false;
    source_place place;
    /// What the case's own types must have, and must not have.
    std::vector<construct> with;
    std::vector<construct> without;

    [[nodiscard]] bool applies_to(const std::string& suite_name, const std::string& case_name, const client_info& from,
                                  const client_info& to, const std::set<construct>& constructs = {}) const;
};

/// Throws `input_error` with file and line.
std::vector<known_failure> read_known_issues(const element& root);

}  // namespace iop
