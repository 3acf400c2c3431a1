#include "circuits/variants.hpp"

#include <fmt/core.h>

#include "circuits/text.hpp"

namespace iop {
namespace {

void substitute(element& target, const std::string& placeholder, const std::string& value) {
    for (auto& [name, text] : target.attributes) {
        for (auto at = text.find(placeholder); at != std::string::npos;
             at = text.find(placeholder, at + value.size())) {
            text.replace(at, placeholder.size(), value);
            if (text.size() > max_xml_file_size / max_variants_per_case) {
                target.fail(fmt::format("'{}' is too long once the variant's values are put in", name));
            }
        }
    }
    for (auto& child : target.children) substitute(child, placeholder, value);
}

bool uses(const element& source, const std::string& placeholder) {
    for (const auto& [name, text] : source.attributes) {
        if (text.find(placeholder) != std::string::npos) return true;
    }
    for (const auto& child : source.children) {
        if (uses(child, placeholder)) return true;
    }
    return false;
}

element instance_of(element model, const element& variant, const std::string& name) {
    for (const auto& [attribute, value] : variant.attributes) {
        if (attribute == "name") continue;
        const auto placeholder = "${" + attribute + "}";
        if (!uses(model, placeholder)) variant.fail(fmt::format("the case does not use {}", placeholder));
        substitute(model, placeholder, value);
    }
    substitute(model, "${variant}", name);
    if (const auto own = model.attributes.find("name"); own != model.attributes.end()) own->second += "_" + name;
    return model;
}

}  // namespace

std::vector<element> expand_variants(const element& definition) {
    auto model = definition;
    if (std::erase_if(model.children, [](const element& child) { return child.name == "variant"; }) == 0)
        return {model};
    std::vector<element> cases;
    for (const auto& variant : definition.children) {
        if (variant.name != "variant") continue;
        variant.allow_children({});
        const auto listed = variant.attributes.find("name");
        const auto names = split(listed == variant.attributes.end() ? "" : listed->second, ',');
        if (names.empty()) variant.fail("<variant> needs the attribute 'name'");
        if (cases.size() + names.size() > max_variants_per_case) {
            variant.fail(fmt::format("a case has at most {} variants", max_variants_per_case));
        }
        for (const auto& name : names) cases.push_back(instance_of(model, variant, name));
    }
    return cases;
}

}  // namespace iop
