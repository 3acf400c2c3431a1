#pragma once

#include "circuits/model/test_case.hpp"

namespace iop {

constexpr auto plain_type = "Blob";

struct draft_step {
    /// It stays the same while the draft is shrunk.
    int id = 0;
    /// One that `primes` stands for a whole `<prime>`.
    scripted_step content;
};

/// A circuit and its steps, with no expectations. This is what is generated and shrunk.
struct draft {
    std::vector<endpoint> endpoints;
    std::vector<draft_step> steps;

    void add(scripted_step next, std::size_t place = SIZE_MAX);
    [[nodiscard]] bool has_own_types() const { return endpoints.front().spec.model.has_value(); }
};

/// The case that expects what the standard allows, and is in a batch if it can be. It takes the steps that the model
/// does not cover out of `source`. Unset if what remains is no case, or has a flaw.
std::optional<test_case> realise(draft& source);

}  // namespace iop
