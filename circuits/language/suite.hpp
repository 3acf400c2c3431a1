#pragma once

#include "circuits/language/case_recipe.hpp"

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
};

/// Reads a suite and validates every case with the default parameters. Throws `input_error` with file and line.
suite read_suite(const element& root);

}  // namespace iop
