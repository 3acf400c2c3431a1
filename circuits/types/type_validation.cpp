#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "circuits/types/type_model.hpp"

namespace iop {
namespace {

constexpr std::int64_t max_fixed_scalars = 16 << 20;
constexpr std::int64_t max_distinct_scalars = 20'000;
constexpr std::int64_t highest_member_id = 0x0fffffff;

/// The size of a type's smallest sample.
struct extent {
    int depth = 0;
    std::int64_t scalars = 1;
    /// With no more elements of an array than the values of a case tell apart.
    std::int64_t distinct = 1;
};

bool is_scoped_identifier(std::string_view name) {
    const auto end = name.find("::");
    return name.size() <= 200 && is_identifier(name.substr(0, end)) &&
           (end == std::string_view::npos || is_scoped_identifier(name.substr(end + 2)));
}

class type_validator {
  public:
    explicit type_validator(const own_type& candidate) : whole_(candidate) {}

    void check(const type_declaration& declared) {
        where_ = declared.name;
        demand(is_scoped_identifier(declared.name), "a name is up to 200 characters: identifiers joined by ::");
        demand(declared.parts.size() <= max_members, fmt::format("a type has at most {} members", max_members));
        demand(declared.bit_bound >= 1 && declared.bit_bound <= (declared.kind == declared_kind::bitmask ? 64 : 32),
               "its bit_bound is out of range");
        demand(!declared.is_ros || declared.kind == declared_kind::struct_, "ROS 2 has only structs");
        extent size{.depth = 1};
        if (!declared.base.empty()) {
            demand(extents_.contains(declared.base) && whole_.find(declared.base)->kind == declared.kind &&
                       (declared.kind == declared_kind::struct_ || declared.kind == declared_kind::bitset),
                   "its base must be a struct or bitset like itself, declared before it");
            size = extents_.at(declared.base);
            ++size.depth;
        }
        if (declared.kind == declared_kind::typedef_) {
            size = measure(declared.type, false, true);
        } else {
            check_members(declared, size);
        }
        where_ = declared.name;
        if (declared.kind == declared_kind::union_) check_labels(declared);
        demand(extents_.emplace(declared.name, within_limits(size)).second, "it is declared twice");
    }

  private:
    void demand(bool holds, const std::string& complaint) const {
        if (!holds) throw input_error(printable(fmt::format("{:.200}: {}", where_, complaint)));
    }

    [[nodiscard]] extent within_limits(extent size) const {
        demand(size.depth <= max_type_depth, fmt::format("a type is nested at most {} deep", max_type_depth));
        demand(size.scalars <= max_fixed_scalars,
               fmt::format("a type's members and arrays hold at most {} values", max_fixed_scalars));
        demand(size.distinct <= max_distinct_scalars,
               fmt::format("a type has at most {} members, with those of its members", max_distinct_scalars));
        return size;
    }

    /// Where `is_indirect`, a sample can do without the type, which may therefore come later.
    [[nodiscard]] extent measure(const type_ref& type, bool is_indirect, bool may_be_array) const {
        using enum type_kind;
        const std::size_t parts = type.kind == map ? 2 : type.kind == sequence || type.kind == array ? 1 : 0;
        demand(type.of.size() == parts && type.name.empty() == (type.kind != named), "a type is malformed");
        demand(type.bound >= (type.kind == array ? 1 : 0) && type.bound <= INT32_MAX, "a bound is out of range");
        demand(may_be_array || type.kind != array, "an array inside a collection needs a typedef");
        if (type.kind == named) {
            if (const auto earlier = extents_.find(type.name); earlier != extents_.end()) return earlier->second;
            const auto* later = whole_.find(type.name);
            demand(later != nullptr, fmt::format("the type '{:.200}' is not declared", type.name));
            demand(is_indirect && (later->kind == declared_kind::struct_ || later->kind == declared_kind::union_),
                   "only a sequence, a map or an optional member can hold a type that is not yet complete");
            return {};
        }
        if (parts == 0) return {};
        auto size = measure(type.of.back(), is_indirect || type.kind != array, type.kind == array);
        ++size.depth;
        if (type.kind == map) {
            (void)measure(type.of.front(), false, false);
            const auto key = whole_.resolved(type.of.front()).kind;
            demand(range_of(key) || key == string || key == wstring, "a map's key is an integer or a string");
        }
        if (type.kind != array) return within_limits({size.depth});
        return within_limits(
            {size.depth, size.scalars * type.bound, size.distinct * std::min<std::int64_t>(type.bound, 2)});
    }

    void check_members(const type_declaration& declared, extent& size) {
        using enum declared_kind;
        demand(!declared.parts.empty() || declared.kind == struct_, "it is empty");
        std::set<std::string> names;
        std::set<std::int64_t> numbers;
        std::int64_t bits = 0;
        if (!declared.base.empty()) {
            for (const auto* each : whole_.members_of(*whole_.find(declared.base))) names.insert(each->name);
        }
        for (const auto& each : declared.parts) {
            where_ = declared.name + "." + each.name;
            if (declared.kind != bitset || !each.name.empty()) {
                demand(is_identifier(each.name), "a name is a letter, and up to 199 more letters, digits or '_'");
                demand(names.insert(each.name).second, "two members have this name");
            }
            demand(each.hashid.empty() || is_identifier(each.hashid), "a hashid must be an identifier");
            if (declared.kind == struct_ || declared.kind == union_) {
                demand(!each.key || !each.optional, "a key cannot be optional");
                demand(declared.kind == struct_ || !(each.key || each.optional),
                       "a branch is no key, and not optional");
                demand(!each.id || (*each.id >= 0 && *each.id <= highest_member_id), "its id is out of range");
                demand(!each.id || numbers.insert(*each.id).second, "two members have this id");
                const auto part = measure(each.type, each.optional, true);
                size = {std::max(size.depth, part.depth + 1), size.scalars + part.scalars,
                        size.distinct + part.distinct};
            } else if (declared.kind == bitset) {
                const auto holder = range_of(each.type.kind);
                demand(holder && each.value >= 1 && each.value <= holder->bits, "its width does not fit its type");
                bits += each.value;
                demand(bits <= 64, "a bitset has at most 64 bits");
            } else {
                demand(declared.kind == enum_ ? each.value >= INT32_MIN && each.value <= UINT32_MAX
                                              : each.value >= 0 && each.value < declared.bit_bound,
                       "its value is out of range");
                demand(numbers.insert(each.value).second, "another has the same value");
            }
        }
    }

    void check_labels(const type_declaration& declared) const {
        (void)measure(declared.type, false, false);
        const auto* named = whole_.declaration_of(declared.type);
        const auto range = range_of(whole_.resolved(declared.type).kind);
        demand(named != nullptr ? named->kind == declared_kind::enum_ : range.has_value(),
               "a discriminator is an integer, a character, a boolean or an enum");
        demand(std::ranges::count(declared.parts, true, &type_member::is_default) <= 1, "it has two defaults");
        std::set<std::int64_t> used;
        for (const auto& each : declared.parts) {
            demand(each.is_default || !each.labels.empty(), "a branch has no label");
            for (const auto label : each.labels) {
                demand(named != nullptr ? std::ranges::count(named->parts, label, &type_member::value) > 0
                                        : range->holds(label),
                       fmt::format("the label {} does not fit the discriminator", label));
                demand(used.insert(label).second, fmt::format("the label {} is used twice", label));
                demand(used.size() <= max_members, fmt::format("a union has at most {} labels", max_members));
            }
        }
    }

    const own_type& whole_;
    std::map<std::string, extent> extents_;
    std::string where_;
};

}  // namespace

bool is_identifier(std::string_view text) {
    return is_plain_word(text, "_") && text.size() <= 200 && text.front() != '_' && text.front() > '9';
}

void validate(const own_type& candidate) {
    if (candidate.declarations.size() > max_declarations_per_type)
        throw input_error(fmt::format("a type needs at most {} declarations", max_declarations_per_type));
    type_validator validator(candidate);
    for (const auto& each : candidate.declarations) validator.check(each);
    const auto* root = candidate.find(candidate.name);
    if (root == nullptr || root->kind != declared_kind::struct_)
        throw input_error(printable(fmt::format("'{:.200}' is not a struct, which a topic needs", candidate.name)));
}

}  // namespace iop
