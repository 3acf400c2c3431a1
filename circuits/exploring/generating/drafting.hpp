#pragma once

#include "circuits/exploring/dice.hpp"
#include "circuits/exploring/draft.hpp"

namespace iop {

/// The types of a case's writers and of its readers, which are most often the same.
struct type_pair {
    own_type written;
    own_type read;
};

struct draft_order {
    /// It may take time, and act on processes and the link, and so cannot be in a batch.
    bool is_alone = false;
    /// Null for a built-in type.
    const type_pair* types = nullptr;
};

/// Any step and any setting may be in it. `realise` keeps what is legal.
draft random_draft(const draft_order& wanted, dice& luck);

/// Gives each endpoint its type, and takes out of each write the values that its type does not have.
void use_types(draft& target, const type_pair& types);

}  // namespace iop
