#include "circuits/types/type_model.hpp"

#include <algorithm>
#include <set>

namespace iop {

std::string type_declaration::scope() const {
    const auto last = name.rfind(':');
    return last == std::string::npos ? "" : name.substr(0, last + 1);
}

std::string type_declaration::wire_name() const {
    return is_ros ? scope() + "dds_::" + name.substr(scope().size()) + "_" : name;
}

std::vector<const type_ref*> type_declaration::references() const {
    std::vector<const type_ref*> all;
    if (kind == declared_kind::typedef_ || kind == declared_kind::union_) all.push_back(&type);
    if (kind == declared_kind::struct_ || kind == declared_kind::union_) {
        for (const auto& each : parts) all.push_back(&each.type);
    }
    for (std::size_t next = 0; next < all.size(); ++next) {
        for (const auto& each : all[next]->of) all.push_back(&each);
    }
    return all;
}

const type_declaration* own_type::find(const std::string& declared) const {
    const auto found = std::ranges::find(declarations, declared, &type_declaration::name);
    return found == declarations.end() ? nullptr : &*found;
}

const type_ref& own_type::resolved(const type_ref& type) const {
    const auto* declared = type.kind == type_kind::named ? find(type.name) : nullptr;
    // NOLINTNEXTLINE(bugprone-return-const-ref-from-parameter): callers pass a part of a type, which outlives the call
    return declared != nullptr && declared->kind == declared_kind::typedef_ ? resolved(declared->type) : type;
}

const type_declaration* own_type::declaration_of(const type_ref& type) const {
    const auto& actual = resolved(type);
    return actual.kind == type_kind::named ? find(actual.name) : nullptr;
}

std::vector<const type_member*> own_type::members_of(const type_declaration& owner) const {
    auto all = owner.base.empty() ? std::vector<const type_member*>() : members_of(*find(owner.base));
    for (const auto& each : owner.parts) {
        if (!each.name.empty()) all.push_back(&each);
    }
    return all;
}

std::vector<const type_member*> own_type::keys_of(const type_declaration& owner, bool is_inner) const {
    auto keys = members_of(owner);
    if (!is_inner || std::ranges::any_of(keys, &type_member::key))
        std::erase_if(keys, [](const type_member* each) { return !each->key; });
    return keys;
}

std::vector<union_choice> own_type::choices_of(const type_declaration& choice) const {
    std::vector<union_choice> all;
    std::set<std::int64_t> used;
    for (std::size_t branch = 0; branch < choice.parts.size(); ++branch) {
        const auto& labels = choice.parts[branch].labels;
        for (const auto label : labels) all.push_back({branch, label, label == labels.front()});
        used.insert(labels.begin(), labels.end());
    }
    const auto fallback = std::ranges::find(choice.parts, true, &type_member::is_default);
    if (fallback == choice.parts.end()) return all;
    std::vector<std::int64_t> candidates;
    if (const auto* named = declaration_of(choice.type)) {
        for (const auto& each : named->parts) candidates.push_back(each.value);
    } else {
        const auto range = *range_of(resolved(choice.type).kind);
        for (std::int64_t value = 0; value <= std::ssize(used) && range.holds(value); ++value)
            candidates.push_back(value);
    }
    const auto unused = std::ranges::find_if(candidates, [&](auto value) { return !used.contains(value); });
    if (unused != candidates.end())
        all.push_back({static_cast<std::size_t>(fallback - choice.parts.begin()), *unused, fallback->labels.empty()});
    return all;
}

bool own_type::merge(const own_type& other) {
    const auto clashes = [&](const type_declaration& each) {
        return find(each.name) != nullptr && *find(each.name) != each;
    };
    if (std::ranges::any_of(other.declarations, clashes)) return false;
    for (const auto& each : other.declarations) {
        if (find(each.name) == nullptr) declarations.push_back(each);
    }
    return true;
}

std::optional<integer_range> range_of(type_kind kind) {
    using enum type_kind;
    switch (kind) {
        case boolean: return integer_range{1, false};
        case octet:
        case char_:
        case uint8: return integer_range{8, false};
        case int8: return integer_range{8, true};
        case wchar:
        case uint16: return integer_range{16, false};
        case int16: return integer_range{16, true};
        case uint32: return integer_range{32, false};
        case int32: return integer_range{32, true};
        case uint64: return integer_range{64, false};
        case int64: return integer_range{64, true};
        default: return std::nullopt;
    }
}

integer_range range_of(const type_member& bitfield) {
    const bool has_sign = range_of(bitfield.type.kind)->is_signed && bitfield.value > 1;
    return {static_cast<int>(bitfield.value) - (has_sign ? 1 : 0), false};
}

}  // namespace iop
