#pragma once

#include <cstdlib>

#include "support/text/described.hpp"
#include "support/text/enum_names.hpp"

namespace iop::toy {

IOP_ENUM(defect, none, ignores_liveliness, keeps_one_too_many, replays_to_volatile, replays_in_reverse,
         owner_never_yields, disposes_last_written, deserts_too_early, stays_disposed, shortens_keys,
         crashes_on_second_dispose)

/// Whether TOY_DEFECT names it.
inline bool has(defect which) {
    static const char* const name = std::getenv("TOY_DEFECT");
    static const auto injected = enum_named<defect>(name == nullptr ? "none" : name);
    return which == injected;
}

}  // namespace iop::toy
