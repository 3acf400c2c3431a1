#include "coordinator/catalogue/catalogue.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "circuits/generated/generated_suites.hpp"
#include "circuits/judging/known_issues.hpp"
#include "circuits/language/case_recipe.hpp"
#include "circuits/language/measuring/measured_case.hpp"
#include "circuits/language/own/own_inputs.hpp"
#include "support/process/child_process.hpp"

namespace iop {
namespace {

constexpr auto bench_name = "bench";

const std::vector<std::string>& default_suites() {
    static const std::vector<std::string> names{"stock", "qpid", "shapes", "delivery", "types", "qos", "faults"};
    return names;
}

std::set<std::filesystem::path> data_files(const std::string& folder) {
    std::set<std::filesystem::path> files;
    std::error_code error;
    for (const auto& entry : std::filesystem::directory_iterator(data_folder() / folder, error)) {
        if (entry.path().extension() == ".xml") files.insert(entry.path());
    }
    if (error)
        throw std::runtime_error(
            fmt::format("cannot read the {} in {}: {}", folder, data_folder().string(), error.message()));
    return files;
}

std::vector<std::string> suites_in(const selection& wanted) {
    const auto& own = wanted.own;
    auto suites = !wanted.suites.empty() ? wanted.suites
                  : own.types.empty()    ? default_suites()
                                         : std::vector<std::string>{own_types_name};
    const bool has_own_suite = std::ranges::count(suites, own_types_name) > 0;
    if (!has_own_suite && !(own.qos.empty() && own.reader_types.empty()))
        throw input_error(
            "--qos and --reader-types are for the suite own-types, which --types runs. In a suite file, write "
            "qos=\"...\"");
    if (own.types.empty() && !own.include_folders.empty() && wanted.suites.empty())
        throw input_error("-I goes with --types");
    return suites;
}

bool is_named_by(const std::vector<std::string>& globs, const case_recipe& source) {
    return matches_any(globs, source.name) || matches_any(globs, source.invite_name());
}

/// Says which of the suites that are not selected has such a case, if one does.
std::string other_home_of(const std::string& glob, const std::vector<suite>& selected) {
    for (const auto& name : built_in_suites()) {
        if (std::ranges::count(selected, name, &suite::name) > 0) continue;
        const auto cases = load_suite(name).cases;
        if (std::ranges::any_of(cases, [&](const case_recipe& source) { return is_named_by({glob}, source); }))
            return fmt::format("'{}' is in a suite that is not selected; add --suite {}", printable(glob), name);
    }
    return {};
}

void require_matches(const std::vector<std::string>& globs, std::string_view option, const std::vector<suite>& suites) {
    std::vector<std::string> names;
    for (const auto& each : suites) {
        for (const auto& source : each.cases) {
            names.push_back(source.name);
            if (!source.family.empty()) names.push_back(source.family);
        }
    }
    for (const auto& glob : globs) {
        if (std::ranges::none_of(names, [&](const std::string& name) { return matches_glob(glob, name); })) {
            const auto elsewhere = other_home_of(glob, suites);
            throw input_error(fmt::format("{} matches no case: {}", option,
                                          elsewhere.empty() ? unknown_name("case", glob, names) : elsewhere));
        }
    }
}

void check_parameters(const string_map& parameters, const std::vector<suite>& suites) {
    std::vector<std::string> known{"timeout", "username", "password"};
    for (const auto& each : suites) {
        for (auto& name : keys_of(each.parameters)) known.push_back(std::move(name));
    }
    for (const auto& [name, value] : parameters) {
        if (std::ranges::count(known, name) == 0) throw input_error(unknown_name("parameter", name, known));
    }
    for (const auto& each : suites) {
        for (const auto& source : each.cases) {
            const auto applied = apply_parameters(source, parameters, {}, {});
            if (!applied.sender.empty()) (void)source.make(applied);
        }
    }
}

/// The types that a benchmark has a variant for. None if it stays one case.
std::vector<std::string> datatypes_for(const std::string& attribute, const suite& home, const case_recipe& source,
                                       const string_map& parameters) {
    if (attribute != "${DATATYPE}" && attribute != "${BEST_EFFORT_TYPE}") return {};
    const auto given = parameters.find(attribute.substr(2, attribute.size() - 3));
    if (given == parameters.end())
        return home.name == bench_name ? source.inputs->types().topic_types() : std::vector<std::string>();
    auto names = split(given->second, ',');
    if (lower_case(given->second) == "all") {
        names.clear();
        for (const auto& [name, bytes] : benchmark_types()) names.push_back(name);
    }
    return names.size() < 2 ? std::vector<std::string>() : names;
}

}  // namespace

suite load_suite(const std::string& argument, const own_selection& own) {
    if (argument == own_types_name) return own_types_suite(own);
    if (generated_suites().contains(argument)) return generated_suites().at(argument)();
    const auto names = built_in_suites();
    if (std::ranges::count(names, argument) > 0)
        return read_suite(load_xml(data_folder() / "suites" / (argument + ".xml")),
                          argument == bench_name ? own.sources() : type_sources{});
    std::error_code ignored;
    if (argument.find_first_of("/.") == std::string::npos && !std::filesystem::exists(argument, ignored)) {
        throw input_error(unknown_name("suite", argument, names));
    }
    return read_suite(load_xml(argument), own.sources());
}

std::vector<own_type> own_types_in(const catalogue& selected, const string_map& parameters) {
    std::vector<own_type> types;
    for (const auto& each : selected.suites) {
        if (!each.has_own_types) continue;
        for (const auto& source : each.cases) {
            const auto subject = source.make(apply_parameters(source, parameters, {}, {}));
            for (const auto& end : subject.endpoints) {
                if (end.spec.model && std::ranges::count(types, *end.spec.model) == 0) types.push_back(*end.spec.model);
            }
        }
    }
    return types;
}

void expand_datatypes(suite& target, const string_map& parameters) {
    for (auto& source : std::exchange(target.cases, {})) {
        const auto benchmark = std::ranges::find(source.definition.children, "benchmark", &element::name);
        const bool has_type =
            benchmark != source.definition.children.end() && benchmark->attributes.contains("datatype");
        const auto names = has_type ? datatypes_for(benchmark->attributes["datatype"], target, source, parameters)
                                    : std::vector<std::string>();
        target.has_own_types = target.has_own_types || (has_type && !target.types.paths.empty());
        if (names.empty()) {
            target.cases.push_back(std::move(source));
            continue;
        }
        source.family = source.name;
        for (const auto& name : names) {
            benchmark->attributes["datatype"] = name;
            source.name = source.definition.attributes["name"] = source.family + "_" + join(split(name, '/'), "::");
            target.cases.push_back(source);
        }
    }
}

std::filesystem::path data_folder() {
    return std::filesystem::path(program_folder()).parent_path() / "share" / "dds-interop";
}

std::vector<element> load_known_issues(const std::vector<std::string>& own_files) {
    std::vector<element> lists;
    for (const auto& file : data_files("known-issues")) lists.push_back(load_xml(file));
    for (const auto& file : own_files) lists.push_back(load_xml(file));
    // Only here do the elements still know their file and line.
    for (const auto& each : lists) read_known_issues(each);
    return lists;
}

std::vector<std::string> built_in_suites() {
    std::vector<std::string> names;
    for (const auto& file : data_files("suites")) names.push_back(file.stem());
    for (const auto& [name, make] : generated_suites()) names.push_back(name);
    std::ranges::sort(names);
    return names;
}

std::set<std::string> optional_suites(const selection& wanted) {
    if (!wanted.suites.empty()) return {};
    return {"stock", "faults"};
}

bool is_default_suite(const std::string& name) { return std::ranges::count(default_suites(), name) > 0; }

catalogue load_catalogue(const selection& wanted) {
    catalogue result;
    std::vector<std::string> loaded;
    for (const auto& argument : suites_in(wanted)) {
        if (std::ranges::count(loaded, argument) > 0) continue;
        loaded.push_back(argument);
        auto added = load_suite(argument, wanted.own);
        expand_datatypes(added, wanted.parameters);
        if (added.name == "run" || std::ranges::count(result.suites, added.name, &suite::name) > 0) {
            throw input_error(fmt::format("{}: the suite name '{}' is taken", argument, added.name));
        }
        if (!is_default_suite(argument)) result.arguments[added.name] = argument;
        result.suites.push_back(std::move(added));
    }
    require_matches(wanted.tests, "--test", result.suites);
    require_matches(wanted.excluded, "--exclude", result.suites);
    for (auto& each : result.suites) {
        std::erase_if(each.cases, [&](const case_recipe& source) {
            return (!wanted.tests.empty() && !is_named_by(wanted.tests, source)) ||
                   is_named_by(wanted.excluded, source);
        });
    }
    check_parameters(wanted.parameters, result.suites);
    std::erase_if(result.suites, [](const suite& each) { return each.cases.empty(); });
    if (result.suites.empty()) throw input_error("--exclude leaves no case to run");
    return result;
}

}  // namespace iop
