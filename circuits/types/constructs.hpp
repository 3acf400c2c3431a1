#pragma once

#include <set>

#include "circuits/types/type_model.hpp"

namespace iop {

/// What a type is made of, as far as libraries differ in it. `docs/own-types.md` defines each. A library's lacks and
/// known issues name these, so that they hold for any user's type. The last three are about a pair of types.
IOP_ENUM(construct, unannotated, appendable, mutable_, optional, external, union_, negative_label, wide_discriminator,
         string_array, enum_values, small_enum, bitmask, bitset, map, wstring, wchar, long_double, int8, inheritance,
         recursion, vast, empty_struct, collection, other_types, keyed, long_key, nested_key, ros, changed,
         unassignable, unassignable_if_final)

std::set<construct> constructs_of(const own_type& type);

}  // namespace iop
