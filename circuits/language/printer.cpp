#include "circuits/language/printer.hpp"

#include <algorithm>

#include "circuits/language/attributes.hpp"
#include "circuits/language/suite.hpp"
#include "circuits/model/script.hpp"

namespace iop {
namespace {

/// The parameter through which a value holds a "${" of its own.
constexpr auto dollar = "${dollar}";

template <class Model>
string_map attributes_of(Model model) {
    string_map texts;
    const auto keep = [&](const std::string& name, const auto& value) { texts[name] = text_of(value); };
    if constexpr (std::is_same_v<Model, pace> || std::is_same_v<Model, process_place>) {
        for_each_member(model, keep);
    } else {
        for_each_attribute(model, keep);
    }
    return texts;
}

/// An element with the attributes in which `actual` differs from `usual`, and with `required`.
template <class Model>
element changes(const std::string& name, const Model& actual, const Model& usual, std::string_view required = {}) {
    element result{name, attributes_of(actual)};
    std::erase_if(result.attributes, [&, defaults = attributes_of(usual)](const auto& each) {
        return each.first != required && each.second == defaults.at(each.first);
    });
    return result;
}

element element_of(const participant& declared, const test_case& subject) {
    auto result = changes("participant", process_place::of(declared.on, declared.role), {}, "on");
    result.attributes["id"] = declared.id;
    if (subject.names_domains) result.attributes["domain"] = text_of(declared.domain);
    if (declared.lease != subject.participant_lease) result.attributes["lease"] = text_of(declared.lease);
    result.attributes.merge(changes("", declared, {}).attributes);
    for (const auto& each : declared.identity.rules) result.children.push_back(changes(name_of(each.grants), each, {}));
    return result;
}

element element_of(const endpoint& end, const test_case& subject) {
    auto usual = default_endpoint(end.spec.kind, end.spec.topic, subject);
    usual.spec.topic = subject.topics.empty() ? "Square" : subject.topics.front().name;
    auto result = changes(name_of(end.spec.kind), end, usual);
    // Otherwise a user's type would leave its representation to the library.
    if (end.spec.model) result.attributes["library_defaults"] = text_of(end.spec.qos.library_defaults);
    if (const auto home = subject.participant_of(end); !home.id.empty()) {
        result.attributes["participant"] = home.id;
        return result;
    }
    result.attributes.merge(changes("", process_place::of(end.on, end.role), {usual.on}).attributes);
    if (subject.names_domains) result.attributes["domain"] = text_of(end.spec.domain);
    return result;
}

element element_of(const scripted_step& each, const test_case& subject) {
    const auto name = each.base.name();
    const auto usual = step_of(subject.endpoint_named(each.base.entity), alternative_named<action::any>(name));
    auto result = changes(name, each, usual, required_attribute(each.base));
    result.attributes["entity"] = each.base.entity;
    return result;
}

element steps_of(const test_case& subject) {
    element steps{"steps"};
    for (auto current = subject.script.begin() + 1; current != subject.script.end(); ++current) {
        if (!current->empty() && current->front().primes) {
            // The first of its stages begins with a stream, and the others with none.
            if (std::ranges::any_of(*current, &step::is<action::stream>, &scripted_step::base))
                steps.children.push_back({"prime"});
            continue;
        }
        element together{"together"};
        for (const auto& each : *current) {
            if (!each.is_implicit) together.children.push_back(element_of(each, subject));
        }
        if (together.children.empty() && !current->empty()) continue;
        steps.children.push_back(together.children.size() == 1 ? together.children.front() : together);
    }
    return steps;
}

element element_of(const expectation& promise) {
    if (const auto* choice = promise.as<expected::either>()) {
        element result{"either"};
        for (const auto& branch : choice->branches) {
            element all{"all"};
            for (const auto& each : branch) all.children.push_back(element_of(each));
            result.children.push_back(branch.size() == 1 ? all.children.front() : all);
        }
        return result;
    }
    const bool is_never = promise.count() == 0;
    const expectation usual{is_never ? expected::reports{.count = 0, .at_most = 0}
                                     : alternative_named<expected::any>(promise.name())};
    return changes(is_never ? "never" : promise.name(), promise, usual, promise.facts().required);
}

/// Returns whether there was one.
bool hide_placeholders(element& target) {
    bool has_any = false;
    for (auto& [name, text] : target.attributes) {
        for (auto start = text.find("${"); start != std::string::npos; start = text.find("${", start + 1)) {
            text.replace(start, 1, dollar);
            has_any = true;
        }
    }
    for (auto& child : target.children) has_any = hide_placeholders(child) || has_any;
    return has_any;
}

}  // namespace

element element_of(const test_case& subject) {
    auto result = changes("case", subject, {});
    result.attributes["name"] = subject.name;
    auto& children = result.children;
    if (const auto& measures = subject.measures) {
        children.push_back({measures->datatype.empty() ? "load" : "benchmark", measures->attributes});
        return result;
    }
    for (const auto& each : subject.headers)
        children.push_back({"header", {{"name", each.name}, {"is", name_of(each.is)}}});
    if (auto literal = changes("as_written", subject.as_written, {}); !literal.attributes.empty())
        children.push_back(literal);
    if (subject.security) children.push_back(changes("security", *subject.security, {}));
    for (const auto& each : subject.participants) children.push_back(element_of(each, subject));
    for (const auto& each : subject.topics)
        children.emplace_back(changes("topic", each, {})).attributes["name"] = each.name;
    for (const auto& each : subject.endpoints) {
        if (!each.is_witness) children.push_back(element_of(each, subject));
    }
    if (subject.has_own_steps) children.push_back(steps_of(subject));
    auto& expect = children.emplace_back(element{"expect"});
    for (const auto& each : subject.expectations) expect.children.push_back(element_of(each));
    return result;
}

std::string print_suite(const std::string& name, const std::vector<test_case>& cases, const type_sources& types) {
    element root{"suite", {{"name", name}, {"version", text_of(suite_format_version)}}};
    for (const auto& each : types.paths) {
        auto& added = root.children.emplace_back(element{"types", {{"file", each}}});
        if (!types.include_folders.empty()) added.attributes["include"] = text_of(types.include_folders);
    }
    bool needs_dollar = false;
    for (const auto& each : cases) {
        // The attributes of a case itself take no parameters.
        for (auto& child : root.children.emplace_back(element_of(each)).children)
            needs_dollar = (child.name != "header" && hide_placeholders(child)) || needs_dollar;
    }
    if (needs_dollar)
        root.children.insert(root.children.begin(), {"parameter", {{"name", "dollar"}, {"default", "$"}}});
    return print_xml(root);
}

}  // namespace iop
