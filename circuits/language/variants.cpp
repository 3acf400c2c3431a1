#include "circuits/language/variants.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ranges>
#include <set>

#include "circuits/language/xml/placeholders.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

/// Makes the case of one name of a `<variant>`.
class instance_maker {
  public:
    /// A value may use `${variant}`, and the attributes that follow its own in the alphabet.
    instance_maker(const element& variant, const std::string& name) : variant_(variant), values_{{"variant", name}} {
        for (const auto& [attribute, value] : std::views::reverse(variant.attributes)) {
            if (attribute != "name") values_[attribute] = filled_in(variant, attribute, value);
        }
    }

    element instance_of(element model, const std::string& name) {
        fill_in(model);
        for (const auto& [attribute, value] : variant_.attributes) {
            if (attribute != "name" && !used_.contains(attribute))
                variant_.fail(fmt::format("the case does not use ${{{}}}", attribute));
        }
        if (const auto own = model.attributes.find("name"); own != model.attributes.end()) own->second += "_" + name;
        return model;
    }

  private:
    void fill_in(element& target) {
        for (auto& [attribute, text] : target.attributes) text = filled_in(target, attribute, text);
        for (auto& child : target.children) fill_in(child);
    }

    std::string filled_in(const element& owner, const std::string& attribute, const std::string& text) {
        std::string result;
        std::size_t copied = 0;
        for_each_placeholder(text, [&](std::size_t start, const std::string& name) {
            const auto found = values_.find(name);
            if (found == values_.end()) return;
            used_.insert(name);
            result.append(text, copied, start - copied) += found->second;
            copied = start + name.size() + std::string_view("${}").size();
            put_in_ += found->second.size();
            if (result.size() > max_xml_file_size / max_variants_per_case || put_in_ > max_xml_file_size)
                owner.fail(fmt::format("'{}' is too long once the variant's values are put in", attribute));
        });
        return result.append(text, copied);
    }

    const element& variant_;
    string_map values_;
    std::set<std::string> used_;
    std::size_t put_in_ = 0;
};

}  // namespace

std::vector<element> expand_variants(element definition, suite_size& size) {
    auto& children = definition.children;
    const auto tail =
        std::ranges::stable_partition(children, [](const element& each) { return each.name != "variant"; });
    const std::vector variants(tail.begin(), tail.end());
    children.erase(tail.begin(), tail.end());

    std::vector<std::pair<const element*, std::string>> wanted;
    for (const auto& variant : variants) {
        variant.allow_children({});
        const auto listed = variant.attributes.find("name");
        const auto names = split(listed == variant.attributes.end() ? "" : listed->second, ',');
        if (names.empty()) variant.fail("<variant> needs the attribute 'name'");
        if (wanted.size() + names.size() > max_variants_per_case)
            variant.fail(fmt::format("a case has at most {} variants", max_variants_per_case));
        for (const auto& name : names) wanted.emplace_back(&variant, name);
    }

    std::vector<element> cases;
    for (const auto& [variant, name] : wanted) {
        size.add(*variant);
        cases.push_back(instance_maker(*variant, name).instance_of(definition, name));
        size.add(cases.back(), wanted.size() - cases.size());
    }
    if (wanted.empty()) size.add(cases.emplace_back(std::move(definition)));
    return cases;
}

}  // namespace iop
