#pragma once

#include <string>
#include <vector>

#include "circuits/judging/defects/consequence.hpp"
#include "circuits/judging/defects/cure.hpp"
#include "circuits/language/xml/element.hpp"
#include "circuits/model/client_info.hpp"

namespace iop {

constexpr int known_issues_format_version = 1;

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
    /// What goes wrong, in a few words. By default the reason.
    std::string title;
    /// By default what its findings can mean at worst.
    consequence leads_to = consequence::harmless;
    /// Such as `fastdds reader`. Empty where nobody has said.
    std::string fault;
    /// What any other case must have to be taken for it: for each entry, a trait that one of its `|`-separated globs
    /// matches.
    std::vector<std::string> when;
    std::optional<cure> remedy;
    /// The options of a run that shows its issue.
    std::string shown_by;

    [[nodiscard]] bool has_constructs(const std::set<construct>& constructs) const;
    [[nodiscard]] bool needs_two_libraries() const {
        return !sender.implementation.empty() && !receiver.implementation.empty() &&
               sender.implementation != receiver.implementation;
    }
    [[nodiscard]] bool applies_to(const std::string& suite_name, const std::string& case_name, const client_info& from,
                                  const client_info& to, const std::set<construct>& constructs = {}) const;
};

/// Throws `input_error` with file and line.
std::vector<known_failure> read_known_issues(const element& root);

}  // namespace iop
