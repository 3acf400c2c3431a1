#include "circuits/language/suite.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "circuits/language/endpoint_reader.hpp"
#include "circuits/language/flaws/flaws.hpp"
#include "circuits/language/own/own_inputs.hpp"
#include "circuits/language/variants.hpp"
#include "circuits/language/xml/attribute_reader.hpp"

namespace iop {
namespace {

void require_name(const element& source, const std::string& name, std::string_view punctuation = "_-") {
    if (!is_plain_word(name, punctuation) || name.size() > 200) {
        source.fail(fmt::format("the name '{}' must be 1 to 200 letters, digits, '_' or '-'", name.substr(0, 210)));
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

/// Adds the suite's own files to `sources`.
std::shared_ptr<own_inputs> read_inputs(const element& root, type_sources& sources) {
    const auto folder = std::filesystem::path(root.place.file ? *root.place.file : "").parent_path();
    const auto* last = &root;
    for (const auto& child : root.children) {
        if (child.name != "types") continue;
        last = &child;
        child.allow_children({});
        attribute_reader attributes(child);
        std::string file;
        attributes.require("file", file);
        for (const auto& each : attributes.read_or("include", std::vector<std::string>()))
            sources.include_folders.push_back(folder / each);
        attributes.finish();
        if (file.empty()) child.fail("<types> names no file");
        sources.paths.push_back(folder / file);
    }
    return std::make_shared<own_inputs>(located(*last, [&] { return read_types(sources); }), folder);
}

/// Whether the `<participant>` or `<topic>` of a writer or reader settles that attribute.
bool is_declared(const std::string& attribute, const element& end, const element& definition) {
    if (attribute == "on" || attribute == "process" || attribute == "domain")
        return end.attributes.contains("participant");
    const auto named = end.attributes.find("topic");
    const auto its_topic = std::ranges::find_if(definition.children, [&](const element& each) {
        return each.name == "topic" && each.attributes.contains("name") &&
               (named == end.attributes.end() || named->second == each.attributes.at("name"));
    });
    return its_topic != definition.children.end() &&
           (attribute == "topic" || its_topic->attributes.contains(attribute));
}

/// What a suite gives each of its cases.
class suite_defaults {
  public:
    explicit suite_defaults(const element& root) : root_(root), as_written_(root.only_child("as_written")) {
        if (const auto* defaults = root.only_child("defaults")) {
            for (const auto* kind : {"writer", "reader"}) {
                if (const auto* model = defaults->only_child(kind)) models_[kind] = model;
            }
        }
    }

    /// Each writer and reader gets the attributes that it does not set itself. A case on another transport than its
    /// suite's gets only those that suit it.
    [[nodiscard]] element put_into(element definition, suite_size& size) const {
        const auto own = definition.attributes.find("transport");
        const bool has_own = own != definition.attributes.end() && own->second.find('$') == std::string::npos;
        const auto usual = attribute_reader(root_).read_or("transport", transport_kind::dds);
        const auto transport = has_own ? attribute_reader(definition).read_or("transport", usual) : usual;
        for (auto& child : definition.children) {
            const auto model = models_.find(child.name);
            if (model == models_.end()) continue;
            size.add(*model->second);
            const auto as_given = child;
            for (const auto& each : model->second->attributes) {
                if (is_declared(each.first, as_given, definition)) continue;
                if (transport == usual || suits_transport(each.first, transport)) child.attributes.insert(each);
            }
        }
        if (const auto given = root_.attributes.find("transport"); given != root_.attributes.end())
            definition.attributes.insert(*given);
        if (as_written_ != nullptr && definition.only_child("as_written") == nullptr)
            definition.children.push_back(*as_written_);
        return definition;
    }

  private:
    const element& root_;
    const element* as_written_;
    std::map<std::string, const element*> models_;
};

}  // namespace

suite read_suite(const element& root, type_sources given) {
    suite result;
    attribute_reader attributes(root);
    read_format_version(root, attributes, "suite", suite_format_version);
    attributes.require("name", result.name);
    attributes.read("title", result.title);
    attributes.read_or("transport", transport_kind::dds);
    attributes.finish();
    require_name(root, result.name);
    root.allow_children({"parameter", "types", "defaults", "as_written", "case"});
    result.parameters = read_parameters(root);
    if (const auto* defaults = root.only_child("defaults")) {
        attribute_reader(*defaults).finish();
        defaults->allow_children({"writer", "reader"});
        for (const auto& child : defaults->children) read_endpoint(child, result.parameters);
    }

    result.types = std::move(given);
    const auto inputs = read_inputs(root, result.types);
    const suite_defaults defaults(root);
    suite_size size(result.parameters);
    std::set<std::string> names;
    for (const auto& child : root.children) {
        if (child.name != "case") continue;
        for (auto& definition : expand_variants(defaults.put_into(child, size), size)) {
            size.add_parameters(child);
            case_recipe source{.suite = result.name,
                               .definition = std::move(definition),
                               .parameters = result.parameters,
                               .inputs = inputs};
            const auto read = source.make({});
            size.add(read);
            source.name = read.name;
            source.batch = read.batch;
            result.has_own_types =
                result.has_own_types ||
                std::ranges::any_of(read.endpoints, [](const endpoint& each) { return each.spec.model.has_value(); });
            for (const auto& flaw : read.flaws) result.flaws.push_back(fmt::format("{} (case '{}')", flaw, read.name));
            if (source.name != child.attributes.at("name")) source.family = child.attributes.at("name");
            if (!source.family.empty() && child.attributes.contains("transport") &&
                child.attributes.at("transport").find('$') != std::string::npos) {
                child.fail("the variants of a case share its transport");
            }
            // The cases of own-types are named after a scoped type.
            require_name(child, source.name, "_-:.");
            if (!names.insert(source.name).second) child.fail(fmt::format("two cases are called '{}'", source.name));
            if (names.size() > max_cases_per_suite)
                child.fail(fmt::format("a suite has at most {} cases", max_cases_per_suite));
            result.cases.push_back(std::move(source));
        }
    }
    if (result.cases.empty()) root.fail("the suite has no <case>");
    for (const auto* notes : {&inputs->types().mistakes(), &inputs->types().warnings(), &inputs->qos_warnings()})
        result.warnings.insert(result.warnings.end(), notes->begin(), notes->end());
    return result;
}

}  // namespace iop
