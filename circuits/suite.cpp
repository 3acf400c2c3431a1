#include "circuits/suite.hpp"

#include <fmt/core.h>

#include <set>

#include "circuits/attribute_reader.hpp"
#include "circuits/case_reader.hpp"
#include "circuits/variants.hpp"

namespace iop {
namespace {

void require_name(const element& source, const std::string& name) {
    if (!is_plain_word(name, "_-") || name.size() > 120) {
        source.fail(fmt::format("the name '{}' must be 1 to 120 letters, digits, '_' or '-'", name.substr(0, 130)));
    }
}

string_map read_parameters(const element& root) {
    string_map parameters;
    for (const auto& child : root.children) {
        if (child.name != "parameter") continue;
        child.allow_children({});
        attribute_reader attributes(child);
        std::string name;
        std::string value;
        std::string title;
        attributes.require("name", name);
        attributes.require("default", value);
        attributes.read("title", title);
        attributes.finish();
        require_name(child, name);
        if (name == "timeout" || name == "username" || name == "password") {
            child.fail(fmt::format("the parameter '{}' is built in; choose another name", name));
        }
        if (!parameters.emplace(name, value).second) child.fail(fmt::format("two parameters are called '{}'", name));
    }
    return parameters;
}

/// The case, with the attributes of `<defaults>` on each child of the same name that does not set them itself.
element with_defaults(element definition, const element& root) {
    if (const auto* defaults = root.only_child("defaults")) {
        for (auto& child : definition.children) {
            if (const auto* source = defaults->only_child(child.name)) {
                child.attributes.insert(source->attributes.begin(), source->attributes.end());
            }
        }
    }
    if (const auto transport = root.attributes.find("transport"); transport != root.attributes.end()) {
        definition.attributes.insert(*transport);
    }
    if (const auto* literal = root.only_child("as_written"); literal && !definition.only_child("as_written")) {
        definition.children.push_back(*literal);
    }
    return definition;
}

}  // namespace

suite read_suite(const element& root) {
    suite result;
    attribute_reader attributes(root);
    read_format_version(root, attributes, "suite", suite_format_version);
    attributes.require("name", result.name);
    attributes.read("title", result.title);
    attributes.read_or("transport", transport_kind::dds);
    attributes.finish();
    require_name(root, result.name);
    root.allow_children({"parameter", "defaults", "as_written", "case"});
    result.parameters = read_parameters(root);
    if (const auto* defaults = root.only_child("defaults")) {
        attribute_reader(*defaults).finish();
        defaults->allow_children({"writer", "reader"});
        for (const auto& child : defaults->children) read_endpoint(child, result.parameters);
    }

    std::set<std::string> names;
    for (const auto& child : root.children) {
        if (child.name != "case") continue;
        for (auto& definition : expand_variants(with_defaults(child, root))) {
            case_source source{
                .suite = result.name, .definition = std::move(definition), .parameters = result.parameters};
            source.name = read_case(source, {}).name;
            if (source.name != child.attributes.at("name")) source.family = child.attributes.at("name");
            if (!source.family.empty() && child.attributes.contains("transport") &&
                child.attributes.at("transport").find('$') != std::string::npos) {
                child.fail("the variants of a case share its transport");
            }
            require_name(child, source.name);
            if (!names.insert(source.name).second) child.fail(fmt::format("two cases are called '{}'", source.name));
            if (names.size() > max_cases_per_suite)
                child.fail(fmt::format("a suite has at most {} cases", max_cases_per_suite));
            result.cases.push_back(std::move(source));
        }
    }
    if (result.cases.empty()) root.fail("the suite has no <case>");
    return result;
}

}  // namespace iop
