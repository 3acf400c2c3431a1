#include "circuits/types/constructs.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>

namespace iop {
namespace {

constexpr std::int64_t key_hash_size = 16;

/// Where the longest serialised key ends if `type` starts at `offset`. Beyond a key hash the count is not exact.
std::int64_t end_of_key(const own_type& whole, const type_ref& declared, std::int64_t offset) {
    const auto after = [&](std::int64_t size) {
        const auto alignment = std::min<std::int64_t>(size, 4);
        return (offset + alignment - 1) / alignment * alignment + size;
    };
    const auto& type = whole.resolved(declared);
    if (const auto range = range_of(type.kind)) return after((range->bits + 7) / 8);
    if (type.kind == type_kind::float_ || type.kind == type_kind::double_)
        return after(type.kind == type_kind::float_ ? 4 : 8);
    if (type.kind == type_kind::string && type.bound > 0) return after(4) + type.bound + 1;
    const auto* named = whole.declaration_of(type);
    if (type.kind == type_kind::array) {
        for (auto left = type.bound; left > 0 && offset <= key_hash_size; --left)
            offset = std::max(offset + 1, end_of_key(whole, type.of.front(), offset));
    } else if (named == nullptr || named->kind == declared_kind::union_) {
        return key_hash_size + 1;
    } else if (named->kind != declared_kind::struct_) {
        return after(named->bit_bound > 32 ? 8 : 4);
    } else {
        for (const auto* each : whole.keys_of(*named, true))
            offset = each->optional ? key_hash_size + 1 : end_of_key(whole, each->type, offset);
    }
    return offset;
}

/// Roughly how long the longest sample is in bytes, if what has no bound has those that Fast DDS-Gen 2 assumes.
double assumed_size(const own_type& whole) {
    std::map<std::string, double> sizes;
    const std::function<double(const type_ref&)> size_of = [&](const type_ref& type) -> double {
        const auto bound = static_cast<double>(type.bound);
        if (type.kind == type_kind::named) return sizes[type.name];
        if (!type.of.empty()) return (bound > 0 ? bound : 100) * size_of(type.of.back());
        if (type.kind == type_kind::string || type.kind == type_kind::wstring) return bound > 0 ? bound : 255;
        return std::ceil(range_of(type.kind).value_or(integer_range{type.kind == type_kind::float_ ? 32 : 64}).bits /
                         8.0);
    };
    for (const auto& each : whole.declarations) {
        auto size = each.base.empty() ? size_of(each.type) : sizes[each.base];
        for (const auto& member : each.parts) {
            if (each.kind == declared_kind::struct_) size += size_of(member.type);
            if (each.kind == declared_kind::union_) size = std::max(size, size_of(member.type));
        }
        sizes[each.name] = size;
    }
    return sizes[whole.name];
}

}  // namespace

std::set<construct> constructs_of(const own_type& type) {
    std::set<construct> found;
    const auto note = [&](bool holds, construct which) {
        if (holds) found.insert(which);
    };
    for (const auto& each : type.declarations) {
        const bool is_aggregate = each.kind == declared_kind::struct_ || each.kind == declared_kind::union_;
        note(is_aggregate && each.extensibility == extensibility_kind::unstated, construct::unannotated);
        note(is_aggregate && each.extensibility == extensibility_kind::appendable, construct::appendable);
        note(is_aggregate && each.extensibility == extensibility_kind::mutable_, construct::mutable_);
        note(each.kind == declared_kind::union_, construct::union_);
        note(each.kind == declared_kind::bitmask, construct::bitmask);
        note(each.kind == declared_kind::bitset, construct::bitset);
        note(each.kind == declared_kind::enum_ && each.bit_bound <= 16, construct::small_enum);
        note(!each.base.empty(), construct::inheritance);
        note(each.parts.empty() && each.base.empty() && is_aggregate, construct::empty_struct);
        note(each.is_ros, construct::ros);
        note(each.kind == declared_kind::union_ &&
                 range_of(type.resolved(each.type).kind).value_or(integer_range{}).bits == 64,
             construct::wide_discriminator);
        for (const auto& member : each.parts) {
            const auto discriminator = range_of(type.resolved(each.type).kind);
            note(discriminator && discriminator->bits < 32 &&
                     std::ranges::any_of(member.labels, [](auto label) { return label < 0; }),
                 construct::negative_label);
            note(member.optional, construct::optional);
            note(member.external, construct::external);
            note(each.kind == declared_kind::enum_ && member.value != &member - each.parts.data(),
                 construct::enum_values);
        }
        for (const auto* used : each.references()) {
            note(used->kind == type_kind::sequence || used->kind == type_kind::array, construct::collection);
            note(used->kind == type_kind::map, construct::map);
            note(used->kind == type_kind::array && type.resolved(used->of.front()).kind == type_kind::string,
                 construct::string_array);
            note(used->kind == type_kind::wstring, construct::wstring);
            note(used->kind == type_kind::wchar, construct::wchar);
            note(used->kind == type_kind::long_double, construct::long_double);
            note(used->kind == type_kind::int8 || used->kind == type_kind::uint8, construct::int8);
            note(used->kind == type_kind::named && type.find(used->name) >= &each, construct::recursion);
        }
    }
    note(assumed_size(type) > UINT32_MAX, construct::vast);
    note(type.declarations.size() > 1, construct::other_types);
    for (const auto* each : type.keys_of(type.root())) {
        const auto* inner = type.declaration_of(each->type);
        found.insert(construct::keyed);
        note(inner != nullptr && inner->kind == declared_kind::struct_, construct::nested_key);
    }
    note(found.contains(construct::keyed) && end_of_key(type, type.reference(), 0) > key_hash_size,
         construct::long_key);
    return found;
}

}  // namespace iop
