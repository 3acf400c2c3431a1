#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "circuits/client_info.hpp"
#include "circuits/element.hpp"

namespace iop {

constexpr int suite_format_version = 1;

/// A case before its parameters are filled in. It stands alone: its suite's defaults are merged into it.
struct case_source {
    std::string suite;
    std::string name;
    element definition;
    /// The suite's parameters and their defaults.
    string_map parameters;

    static void fields(auto&& field) {
        field("suite", &case_source::suite);
        field("name", &case_source::name);
        field("definition", &case_source::definition);
        field("parameters", &case_source::parameters);
    }
};

struct suite {
    std::string name;
    std::string title;
    string_map parameters;
    std::vector<case_source> cases;
};

/// Reads a suite and validates every case with the default parameters. Throws `input_error` with file and line.
suite read_suite(const element& root);

}  // namespace iop
