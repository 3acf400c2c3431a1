#include "circuits/types/reading/idl_annotations.hpp"

#include <fmt/core.h>

namespace iop::idl {

annotation_set::annotation_set(const std::vector<const node*>& owners, scope& names, type_library& library)
    : names_(names) {
    static const auto used = split(
        "key optional external shared must_understand non_serialized id hashid autoid value position "
        "bit_bound final appendable extensible mutable extensibility nested default_nested topic",
        ' ');
    // Each member of a sample is set, so these change nothing on the wire.
    static const auto harmless = split("verbatim default default_literal min max range unit service oneway ami", ' ');
    static const auto left_out = split("try_construct data_representation ignore_literal_names", ' ');
    for (const auto* owner : owners) {
        for (const auto* each : children<annotation>(*owner)) {
            const auto word = lower_case(each->children.front()->string_view());
            const auto* first = child<argument>(*each);
            arguments_[word] = first == nullptr ? nullptr : first->children.back().get();
            if (std::ranges::count(used, word) + std::ranges::count(harmless, word) > 0) continue;
            names.look_at(*each);
            library.warn(names.place(),
                         fmt::format(fmt::runtime(std::ranges::count(left_out, word) > 0
                                                      ? "@{} is skipped: the compilers are given the type without it"
                                                      : "the unknown annotation @{:.60} is skipped"),
                                     word));
        }
    }
}

std::optional<bool> annotation_set::flag(const std::string& name) const {
    if (!has(name)) return std::nullopt;
    return argument_of(name) == nullptr || integer(name) != 0;
}

std::optional<std::int64_t> annotation_set::integer(const std::string& name) const {
    if (!has(name)) return std::nullopt;
    if (argument_of(name) == nullptr) throw input_error(fmt::format("@{} needs a number", name));
    return names_.value_of(*argument_of(name)).integer();
}

std::string annotation_set::word(const std::string& name) const {
    return argument_of(name) == nullptr ? "" : lower_case(trim(argument_of(name)->string_view()));
}

std::string annotation_set::text(const std::string& name) const {
    return argument_of(name) == nullptr ? "" : names_.value_of(*argument_of(name)).text;
}

extensibility_kind annotation_set::extensibility() const {
    using enum extensibility_kind;
    const auto stated = word("extensibility");
    std::set<extensibility_kind> kinds;
    for (const auto& [spelt, kind] : {std::pair<std::string, extensibility_kind>("final", final_),
                                      {"appendable", appendable},
                                      {"extensible", appendable},
                                      {"mutable", mutable_}}) {
        if (has(spelt) || stated == spelt || stated == spelt + "_extensibility") kinds.insert(kind);
    }
    if (kinds.size() > 1) throw input_error("its annotations give it more than one extensibility");
    if (kinds.empty() && has("extensibility")) throw input_error("@extensibility takes FINAL, APPENDABLE or MUTABLE");
    return kinds.empty() ? unstated : *kinds.begin();
}

void annotation_set::apply_to(type_member& member) const {
    member.key = flag("key") == true;
    member.optional = flag("optional") == true;
    member.external = flag("external") == true || flag("shared") == true;
    member.must_understand = flag("must_understand") == true;
    member.id = integer("id");
    if (has("hashid")) member.hashid = text("hashid").empty() ? member.name : text("hashid");
}

}  // namespace iop::idl
