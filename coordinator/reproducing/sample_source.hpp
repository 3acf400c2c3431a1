#pragma once

#include "coordinator/reproducing/dialect.hpp"

namespace iop {

/// The entity's type, with only the declarations that it needs.
own_type type_of(const entity& spec);

/// Values of a sample, as C++ about the variable `sample`.
struct spelt_values {
    std::vector<std::string> statements;
    /// All hold if it has those values.
    std::vector<std::string> conditions;
    /// The members that are left out: unions, maps, optional members and the like.
    std::vector<std::string> left_out;

    [[nodiscard]] std::string as_statements(std::size_t indent) const;
    [[nodiscard]] std::string as_condition() const;
};

/// `values` is a JSON object, or empty.
spelt_values spell(const dialect& api, const own_type& type, const std::string& values);

}  // namespace iop
