#pragma once

#include "circuits/judging/defects/library_pattern.hpp"
#include "circuits/language/xml/element.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

/// What a cure does to a case beyond setting attributes. `docs/answer.md` defines each.
IOP_ENUM(case_change, none, integer_key, long_key, spelt_out_partitions, assert_participant, final_types,
         appendable_types, long_discriminators, plain_enums, other_starter, protected_submessages)

/// Text to paste.
struct snippet {
    library_pattern library;
    std::string language;
    std::string text;
};

/// What a user can do about a defect. One that changes nothing in a case is advice, which no run can verify.
struct cure {
    std::string id;
    std::string title;
    /// What it costs, or where it does not help.
    std::string caveat;
    /// Of the ends that get `settings`.
    library_pattern library;
    /// A `<writer>` and a `<reader>` with the attributes to set.
    std::vector<element> settings;
    case_change change = case_change::none;
    std::vector<snippet> snippets;
    /// A glob over what a driver says when it does this by itself, as a workaround.
    std::string workaround;

    /// Returns whether it has changed anything. Throws `input_error`.
    bool apply(test_case& target, const client_info& sender, const client_info& receiver) const;
};

/// The `<cure>` elements of a known-issue file. Throws `input_error` with file and line.
std::vector<cure> read_cures(const element& root);

/// A case as it is played again.
struct cured_case {
    /// The ids of the known issues, each with that of its cure.
    string_map cures;
    test_case subject;

    IOP_MEMBERS(cured_case, cures, subject)
};

void apply_change(case_change change, test_case& target);

}  // namespace iop
