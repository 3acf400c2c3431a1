#include "circuits/exploring/generating/random_types.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <boost/crc.hpp>
#include <map>
#include <ranges>
#include <set>
#include <utility>

#include "circuits/types/idl_printer.hpp"
#include "support/text/input_error.hpp"

namespace iop {
namespace {

type_ref random_scalar(dice& luck) {
    using enum type_kind;
    const auto kind = luck.among<type_kind>({boolean, octet, char_, int8, uint8, int16, uint16, int32, uint32, int64,
                                             uint64, float_, double_, string, string});
    return {.kind = kind, .bound = kind == string ? luck.among<std::int64_t>({0, 3, 11, 40}) : 0};
}

class type_maker {
  public:
    explicit type_maker(dice& luck) : luck_(luck) {
        using enum extensibility_kind;
        usual_ = luck.among<extensibility_kind>(
            {final_, final_, final_, final_, appendable, appendable, mutable_, unstated});
    }

    own_type make() && {
        auto root = random_struct(2);
        for (auto& each : root.parts) {
            const auto kind = each.type.kind;
            const bool may_be_key =
                !each.optional && (range_of(kind).value_or(integer_range{}).bits > 1 || kind == type_kind::string);
            each.key = may_be_key && luck_.chance(35);
        }
        if (luck_.chance(10)) root.base = declare(random_struct(0), "Base").name;
        made_.name = declare(std::move(root), "Sample").name;
        return std::move(made_);
    }

  private:
    type_ref declare(type_declaration declared, std::string_view stem) {
        declared.name = stem == "Sample" ? std::string(stem) : fmt::format("{}{}", stem, made_.declarations.size());
        return {.kind = type_kind::named, .name = made_.declarations.emplace_back(std::move(declared)).name};
    }

    std::string next_name(std::string_view stem) { return fmt::format("{}{}", stem, ++names_); }

    type_declaration random_struct(int depth) {
        type_declaration made{.extensibility = usual_};
        for (auto left = luck_.below(depth > 1 ? 6 : 3) + 1; left > 0; --left)
            made.parts.push_back({.name = next_name("m"), .type = random_member(depth), .optional = luck_.chance(4)});
        return made;
    }

    type_ref random_enum(declared_kind kind) {
        type_declaration made{.kind = kind};
        if (kind == declared_kind::bitmask || luck_.chance(15)) made.bit_bound = luck_.among<std::int64_t>({8, 16});
        const std::int64_t stride = luck_.chance(15) ? 2 : 1;
        for (auto left = luck_.below(3) + 2; left > 0; --left)
            made.parts.push_back({.name = next_name("E"), .value = std::ssize(made.parts) * stride});
        return declare(std::move(made), kind == declared_kind::bitmask ? "Flags" : "Kind");
    }

    type_ref random_union(int depth) {
        using enum type_kind;
        type_declaration made{
            .kind = declared_kind::union_,
            .extensibility = usual_ == extensibility_kind::mutable_ ? extensibility_kind::appendable : usual_,
            .type = {luck_.among<type_kind>({int16, uint16, int32, uint32, int64})}};
        std::int64_t label = range_of(made.type.kind).value_or(integer_range{}).is_signed && luck_.chance(25) ? -1 : 0;
        for (auto left = luck_.below(3) + 1; left > 0; --left)
            made.parts.push_back({.name = next_name("b"), .type = random_member(depth), .labels = {label++}});
        if (luck_.chance(40))
            made.parts.push_back({.name = next_name("b"), .type = random_scalar(luck_), .is_default = true});
        return declare(std::move(made), "Choice");
    }

    type_ref random_member(int depth) {
        if (depth == 0 || luck_.chance(50)) return random_scalar(luck_);
        const auto element = [&] {
            auto held = random_member(depth - 1);
            return held.of.empty() ? held : declare({.kind = declared_kind::typedef_, .type = held}, "Row");
        };
        switch (luck_.below(9)) {
            case 0:
            case 1: return {type_kind::sequence, luck_.among<std::int64_t>({0, 1, 4}), {element()}};
            case 2:
            case 3: return {type_kind::array, luck_.among<std::int64_t>({1, 2, 3}), {element()}};
            case 4: return random_enum(declared_kind::enum_);
            case 5: return random_enum(luck_.chance(50) ? declared_kind::bitmask : declared_kind::enum_);
            case 6: return random_union(depth - 1);
            default: return declare(random_struct(depth - 1), "Part");
        }
    }

    dice& luck_;
    own_type made_;
    extensibility_kind usual_ = extensibility_kind::final_;
    int names_ = 0;
};

void edit(type_declaration& target, dice& luck) {
    auto& parts = target.parts;
    if (parts.empty()) return;
    const auto chosen = parts.begin() + static_cast<std::ptrdiff_t>(luck.below(parts.size()));
    type_member added{.name = fmt::format("added{}", luck.below(1000)), .type = random_scalar(luck)};
    if (target.kind == declared_kind::union_) added.labels = {77};
    if (target.kind == declared_kind::enum_) added = {.name = added.name, .value = parts.back().value + 1};
    switch (target.kind == declared_kind::struct_ ? luck.below(8) : luck.below(3)) {
        case 0:
        case 1: parts.push_back(added); break;
        case 2: parts.erase(parts.size() > 1 ? parts.end() - 1 : parts.end(), parts.end()); break;
        case 3: parts.insert(chosen, added); break;
        case 4: std::iter_swap(chosen, parts.begin()); break;
        case 5: chosen->name = added.name; break;
        case 6: chosen->type = added.type; break;
        default: chosen->type.bound += chosen->type.bound > 0 ? 2 : 0;
    }
}

void rename_in(type_ref& type, const std::map<std::string, std::string>& names) {
    if (!type.name.empty()) type.name = names.at(type.name);
    for (auto& each : type.of) rename_in(each, names);
}

/// Names that differ only in their modules get a number.
void move_into(own_type& whole, const std::string& scope) {
    std::map<std::string, std::string> names{{"", ""}};
    std::set<std::string> taken;
    for (const auto& each : whole.declarations) {
        auto name = scope + each.name.substr(each.scope().size());
        while (!taken.insert(name).second) name += "2";
        names[each.name] = name;
    }
    whole.name = names.at(whole.name);
    for (auto& each : whole.declarations) {
        each.name = names.at(each.name);
        each.base = names.at(each.base);
        each.is_ros = false;
        rename_in(each.type, names);
        for (auto& member : each.parts) rename_in(member.type, names);
    }
}

}  // namespace

own_type without_modules(own_type whole) {
    move_into(whole, "");
    return whole;
}

own_type in_own_module(own_type changed) {
    std::set<std::string> used{changed.name};
    for (std::size_t known = 0; std::exchange(known, used.size()) != used.size();) {
        for (const auto& each : changed.declarations) {
            if (!used.contains(each.name)) continue;
            used.insert(each.base);
            for (const auto* held : each.references()) used.insert(held->name);
        }
    }
    std::erase_if(changed.declarations, [&](const type_declaration& each) { return !used.contains(each.name); });
    changed = without_modules(std::move(changed));
    validate(changed);
    const auto text = print_idl(changed);
    boost::crc_32_type sum;
    sum.process_bytes(text.data(), text.size());
    move_into(changed, fmt::format("t{:08x}::", sum.checksum()));
    return changed;
}

own_type random_type(dice& luck) { return in_own_module(type_maker(luck).make()); }

own_type edited_type(const own_type& original, dice& luck) {
    auto edited = original;
    for (auto left = luck.below(2) + 1; left > 0; --left) {
        auto& all = edited.declarations;
        auto& target = luck.chance(60) ? *std::ranges::find(all, edited.name, &type_declaration::name)
                                       : all.at(luck.below(all.size()));
        if (target.kind != declared_kind::bitmask && target.kind != declared_kind::bitset) edit(target, luck);
    }
    try {
        return in_own_module(std::move(edited));
    } catch (const input_error&) {
        // Such as a label that the discriminator cannot hold.
        return in_own_module(original);
    }
}

}  // namespace iop
