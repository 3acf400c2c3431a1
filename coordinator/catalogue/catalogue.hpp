#pragma once

#include <filesystem>
#include <set>

#include "circuits/generated/own_types_suite.hpp"

namespace iop {

/// What the user asked to run.
struct selection {
    /// Names of built-in suites, or files. Empty selects the default suites, or with types `own-types`.
    std::vector<std::string> suites;
    /// Globs over case names.
    std::vector<std::string> tests;
    std::vector<std::string> excluded;
    string_map parameters;
    own_selection own;
};

struct catalogue {
    /// The selected suites, each with its selected cases. One with none is left out.
    std::vector<suite> suites;
    /// The `--suite` argument of each that is not a default one.
    string_map arguments;
};

/// Reads a built-in suite by its name, or a file. Throws `input_error`.
suite load_suite(const std::string& argument, const own_selection& own = {});

/// Each user's type that one of the cases has, once.
std::vector<own_type> own_types_in(const catalogue& selected, const string_map& parameters);

/// A list of benchmark types, or `all`, makes a variant for each of every case that takes its type from DATATYPE or
/// BEST_EFFORT_TYPE. In `bench` so do the `--types`, where that parameter is not given.
void expand_datatypes(suite& target, const string_map& parameters);

/// The folder of the built-in suites and known issues.
std::filesystem::path data_folder();

/// The built-in known issues, and those in `own_files`. Throws `input_error` with file and line.
std::vector<element> load_known_issues(const std::vector<std::string>& own_files);

std::vector<std::string> built_in_suites();
bool is_default_suite(const std::string& name);

/// The suites that `wanted` gets without naming them, and that the drivers of an earlier release may be unable to play.
std::set<std::string> optional_suites(const selection& wanted);

/// Throws `input_error` for a bad suite file, an unknown suite or parameter, a parameter's value that a case cannot
/// use, and a pattern that matches nothing.
catalogue load_catalogue(const selection& wanted);

}  // namespace iop
