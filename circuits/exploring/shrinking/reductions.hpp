#pragma once

#include <functional>

#include "circuits/exploring/draft.hpp"

namespace iop {

/// It names what it changes, so it also fits a draft that other reductions have been at. It may throw `input_error`.
using reduction = std::function<void(draft&)>;

/// Each takes one entity, step or setting out of `subject`, or makes it plainer.
std::vector<reduction> reductions_of(const draft& subject);

/// The same for the members of its own types.
std::vector<reduction> type_reductions_of(const draft& subject);

/// How much a person has to read. Shrinking ends because each round lowers it.
std::size_t size_of_draft(const draft& subject);

}  // namespace iop
