#pragma once

#include <functional>

#include "circuits/types/reading/idl_grammar.hpp"

namespace iop::idl {

/// Booleans, characters and enumerators are integers. A long double holds every integer of 64 bits.
struct constant {
    enum class kind_type { integer, real, text };

    kind_type kind = kind_type::integer;
    long double number = 0;
    std::string text;

    /// Throws `input_error` unless it is an integer of 63 bits and a sign.
    [[nodiscard]] std::int64_t integer() const;
};

/// `named` gives the value of a scoped name. Both throw `input_error`.
constant evaluate(const node& expression, const std::function<constant(const node&)>& named);

}  // namespace iop::idl
