#pragma once

#include "circuits/language/case_recipe.hpp"
#include "circuits/types/reading/type_library.hpp"

namespace iop {

constexpr int suite_format_version = 1;
constexpr std::size_t max_cases_per_suite = 20'000;

struct suite {
    std::string name;
    std::string title;
    string_map parameters;
    std::vector<case_recipe> cases;
    /// Those of its cases, with the default parameters.
    std::vector<std::string> flaws;
    /// What has been passed over in the files of types and QoS that it uses.
    std::vector<std::string> warnings;
    /// Whether a case has a user's type, with the default parameters.
    bool has_own_types = false;
    /// Where it has them from.
    type_sources types;
};

/// Reads a suite and validates every case with the default parameters. Throws `input_error` with file and line.
/// Its cases can also use the types in `given`.
suite read_suite(const element& root, type_sources given = {});

}  // namespace iop
