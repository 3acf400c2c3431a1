#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "circuits/language/xml/element.hpp"
#include "circuits/model/client_info.hpp"

namespace iop {

constexpr int suite_format_version = 1;
constexpr std::size_t max_cases_per_suite = 20'000;

/// A case before its parameters are filled in. It stands alone: its suite's defaults are merged into it.
struct case_source {
    std::string suite;
    std::string name;
    /// The name of the case that this is a variant of, if it is one.
    std::string family;
    element definition;
    /// The suite's parameters and their defaults.
    string_map parameters;

    [[nodiscard]] const std::string& invite_name() const { return family.empty() ? name : family; }

    static void fields(auto&& field) {
        field("suite", &case_source::suite);
        field("name", &case_source::name);
        field("family", &case_source::family);
        field("definition", &case_source::definition);
        field("parameters", &case_source::parameters);
    }
};

inline bool are_variants(const case_source& one, const case_source& other) {
    return one.suite == other.suite && one.invite_name() == other.invite_name();
}

struct suite {
    std::string name;
    std::string title;
    string_map parameters;
    std::vector<case_source> cases;
    /// Those of its cases, with the default parameters.
    std::vector<std::string> flaws;
};

/// Reads a suite and validates every case with the default parameters. Throws `input_error` with file and line.
suite read_suite(const element& root);

}  // namespace iop
