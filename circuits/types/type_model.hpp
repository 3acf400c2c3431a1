#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "support/text/enum_names.hpp"

/// Users' types as data. This is all that travels to a client, and all that its driver makes code from.
namespace iop {

constexpr std::size_t max_declarations_per_type = 1000;
constexpr std::size_t max_members = 2000;
constexpr int max_type_depth = 20;

IOP_ENUM(type_kind, boolean, octet, char_, wchar, int8, uint8, int16, uint16, int32, uint32, int64, uint64, float_,
         double_, long_double, string, wstring, sequence, array, map, named)

struct type_ref {
    type_kind kind = type_kind::int32;
    /// An array's length, or a bound. 0 is unbounded.
    std::int64_t bound = 0;
    /// The element of a collection, which in a map follows the key.
    std::vector<type_ref> of;
    /// The scoped name of a declaration.
    std::string name;

    bool operator==(const type_ref&) const = default;

    IOP_MEMBERS(type_ref, kind, bound, of, name)
};

/// A member, a union's branch, an enumerator, a flag or a bitfield.
struct type_member {
    /// Empty for a bitfield that only takes up room.
    std::string name;
    type_ref type;
    bool key = false;
    bool optional = false;
    bool external = false;
    bool must_understand = false;
    std::optional<std::int64_t> id;
    /// What its id is the hash of, if it has `@hashid`.
    std::string hashid;
    std::vector<std::int64_t> labels;
    bool is_default = false;
    /// An enumerator's value, a flag's position or a bitfield's width.
    std::int64_t value = 0;

    bool operator==(const type_member&) const = default;

    IOP_MEMBERS(type_member, name, type, key, optional, external, must_understand, id, hashid, labels, is_default,
                value)
};

IOP_ENUM(declared_kind, struct_, union_, enum_, bitmask, bitset, typedef_)

/// Compilers differ in what they make of `unstated`, so it is left to each.
IOP_ENUM(extensibility_kind, unstated, final_, appendable, mutable_)

struct type_declaration {
    declared_kind kind = declared_kind::struct_;
    /// With its modules, as in `fleet::Pose`.
    std::string name;
    extensibility_kind extensibility = extensibility_kind::unstated;
    std::string base;
    /// What a typedef stands for, or a union's discriminator.
    type_ref type;
    std::vector<type_member> parts;
    /// Of an enum or a bitmask.
    std::int64_t bit_bound = 32;
    bool hashes_ids = false;
    bool nested = false;
    /// It comes from a ROS 2 interface, and has other names on the wire.
    bool is_ros = false;

    bool operator==(const type_declaration&) const = default;

    /// `pkg::msg::Name` of ROS 2 is `pkg::msg::dds_::Name_`, and its members end in an underscore.
    [[nodiscard]] std::string wire_name() const;
    [[nodiscard]] std::string wire_name(const type_member& member) const { return member.name + (is_ros ? "_" : ""); }
    /// Empty, or ending in `::`.
    [[nodiscard]] std::string scope() const;
    /// Each type that it mentions, with the elements of collections.
    [[nodiscard]] std::vector<const type_ref*> references() const;

    IOP_MEMBERS(type_declaration, kind, name, extensibility, base, type, parts, bit_bound, hashes_ids, nested, is_ros)
};

/// One value of a union's discriminator.
struct union_choice {
    std::size_t branch = 0;
    std::int64_t label = 0;
    /// The branch's name alone stands for its first label.
    bool is_first = false;
};

/// A struct that a topic can have, with all that it needs. Its functions are for one that has passed `validate`.
struct own_type {
    std::string name;
    /// Each follows those that it holds, except through a sequence, a map or an optional member.
    std::vector<type_declaration> declarations;

    bool operator==(const own_type&) const = default;

    /// Null if there is none.
    [[nodiscard]] const type_declaration* find(const std::string& declared) const;
    [[nodiscard]] const type_declaration& root() const { return *find(name); }
    [[nodiscard]] type_ref reference() const { return {.kind = type_kind::named, .name = name}; }
    /// Through any typedefs.
    [[nodiscard]] const type_ref& resolved(const type_ref& type) const;
    /// The same, and null unless that is a declaration.
    [[nodiscard]] const type_declaration* declaration_of(const type_ref& type) const;
    /// Those of its bases first.
    [[nodiscard]] std::vector<const type_member*> members_of(const type_declaration& owner) const;
    /// Inside another's key, a struct that marks none has all its members.
    [[nodiscard]] std::vector<const type_member*> keys_of(const type_declaration& owner, bool is_inner = false) const;
    /// Each label, and for a default branch one value that no label has.
    [[nodiscard]] std::vector<union_choice> choices_of(const type_declaration& choice) const;

    /// Takes the declarations of `other` too. Returns false, and takes none, if one has a namesake that differs.
    bool merge(const own_type& other);

    IOP_MEMBERS(own_type, name, declarations)
};

struct integer_range {
    int bits = 0;
    bool is_signed = false;

    [[nodiscard]] std::uint64_t highest() const { return ~std::uint64_t{0} >> (64 - bits + (is_signed ? 1 : 0)); }
    [[nodiscard]] std::int64_t lowest() const { return is_signed ? -static_cast<std::int64_t>(highest()) - 1 : 0; }
    [[nodiscard]] bool holds(std::int64_t value) const {
        return value < 0 ? value >= lowest() : static_cast<std::uint64_t>(value) <= highest();
    }
};

/// Characters and booleans have one too. Unset for any other kind.
std::optional<integer_range> range_of(type_kind kind);
/// What a bitfield can hold, whether or not a library makes it signed.
integer_range range_of(const type_member& bitfield);

/// Throws `input_error` unless every name is an identifier, every reference is sound and its size is within the limits.
/// A type that passes is safe to make code from.
void validate(const own_type& candidate);

bool is_identifier(std::string_view text);

}  // namespace iop
