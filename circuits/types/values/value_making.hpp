#pragma once

#include "circuits/types/type_model.hpp"

/// Values for every member of any type. The same arguments give the same values on every machine.
namespace iop {

enum class value_flavour {
    /// Zero, with every string and collection empty and no optional member.
    empty,
    lowest,
    highest,
    /// Random, but with infinities, NaN, -0 and subnormal numbers.
    odd_reals,
    /// With every optional member.
    random,
    /// Random, with none.
    absent,
    /// Random, with each bounded string and collection full, inside a collection in its first element.
    full
};

struct made_values {
    std::string text;
    /// About how many numbers the sample holds, as a measure of its size.
    std::int64_t scalars = 0;
};

made_values make_values(const own_type& type, value_flavour flavour, std::uint64_t seed = 1);

/// Random values, as many as it takes for each label of each union to occur, up to 200.
std::vector<made_values> values_for_every_branch(const own_type& type);

/// The `key_part` of a sample, and up to 8 that each differ from it in one member.
std::vector<std::string> neighbouring_keys(const own_type& type);

}  // namespace iop
