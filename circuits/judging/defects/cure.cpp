#include "circuits/judging/defects/cure.hpp"

#include <algorithm>

#include "circuits/language/attributes.hpp"
#include "circuits/language/xml/attribute_reader.hpp"
#include "support/json/json_fields.hpp"

namespace iop {
namespace {

void add_attributes_of(endpoint end, const std::string& prefix, string_map& values) {
    for_each_attribute(end, [&](const std::string& name, auto&& value) { values[prefix + name] = text_of(value); });
}

/// `${depth}` is the end's own attribute, and `${writer.lifespan}` that of the first writer on its topic.
void set_attributes(const element& source, endpoint& end, const test_case& subject) {
    string_map values;
    add_attributes_of(end, "", values);
    const auto writer = std::ranges::find_if(
        subject.endpoints, [&](const endpoint& each) { return each.is_writer() && each.can_meet(end); });
    add_attributes_of(writer == subject.endpoints.end() ? endpoint{} : *writer, "writer.", values);
    attribute_reader attributes(source, &values);
    for_each_attribute(end, attributes.reading());
    attributes.finish();
    source.allow_children({});
}

/// An element's white space is collapsed, so code gets its lines back here.
std::string in_lines(std::string code) {
    for (auto end = code.find("; "); end != std::string::npos; end = code.find("; ", end)) code[end + 1] = '\n';
    return code;
}

snippet read_snippet(const element& source) {
    snippet result;
    attribute_reader attributes(source);
    attributes.read("library", result.library);
    attributes.require("language", result.language);
    attributes.finish();
    if (source.text.empty() || !source.children.empty())
        source.fail("<snippet> holds only text; put XML into <![CDATA[ ]]>");
    if (!is_plain_word(result.language, "+#")) source.fail("a snippet's language is one word, such as c++ or xml");
    result.text = result.language == "idl" ? source.text : in_lines(source.text);
    return result;
}

cure read_cure(const element& source) {
    cure result;
    attribute_reader attributes(source);
    attributes.require("id", result.id);
    attributes.require("title", result.title);
    attributes.read("caveat", result.caveat);
    attributes.read("library", result.library);
    attributes.read("change", result.change);
    attributes.read("workaround", result.workaround);
    attributes.finish();
    source.allow_children({"writer", "reader", "snippet"});
    for (const auto& child : source.children) {
        if (child.name == "snippet") {
            result.snippets.push_back(read_snippet(child));
            continue;
        }
        auto any_end = default_endpoint(enum_named<entity_kind>(child.name), "Square", {});
        set_attributes(child, any_end, {});
        result.settings.push_back(child);
    }
    return result;
}

}  // namespace

bool cure::apply(test_case& target, const client_info& sender, const client_info& receiver) const {
    const auto before = target;
    const auto has_changed = [&] { return to_json_value(target) != to_json_value(before); };
    apply_change(change, target);
    // Half of a cure would prove nothing about the whole.
    if (change != case_change::none && !has_changed()) return false;
    for (auto& end : target.endpoints) {
        if (end.is_witness || !library.matches(end.on == side::sender ? sender : receiver)) continue;
        for (const auto& each : settings) {
            if (each.name == name_of(end.spec.kind)) set_attributes(each, end, before);
        }
        validate(end.spec);
    }
    return has_changed();
}

std::vector<cure> read_cures(const element& root) {
    std::vector<cure> cures;
    for (const auto& child : root.children) {
        if (child.name != "cure") continue;
        auto added = read_cure(child);
        if (std::ranges::count(cures, added.id, &cure::id) > 0) child.fail("two cures are called '" + added.id + "'");
        cures.push_back(std::move(added));
    }
    return cures;
}

}  // namespace iop
