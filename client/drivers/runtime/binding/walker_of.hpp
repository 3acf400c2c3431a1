#pragma once

#include <type_traits>

#include "client/drivers/runtime/binding/walker.hpp"

namespace iop {

template <class Walk, auto Function, class Result, class... Arguments>
Result forward_to_walk(iop_walker* walker, Arguments... arguments) {
    return (static_cast<Walk*>(walker)->*Function)(arguments...);
}

/// The table of functions of a class that is derived from `iop_walker`.
template <class Walk>
iop_walker walker_of(bool is_storing) {
    return {is_storing ? 1 : 0,
            forward_to_walk<Walk, &Walk::on_member>,
            forward_to_walk<Walk, &Walk::on_item>,
            forward_to_walk<Walk, &Walk::on_leave>,
            forward_to_walk<Walk, &Walk::on_items>,
            forward_to_walk<Walk, &Walk::on_presence>,
            forward_to_walk<Walk, &Walk::on_branch>,
            forward_to_walk<Walk, &Walk::on_enumerator>,
            forward_to_walk<Walk, &Walk::on_boolean>,
            forward_to_walk<Walk, &Walk::on_integer>,
            forward_to_walk<Walk, &Walk::on_real>,
            forward_to_walk<Walk, &Walk::on_text>,
            forward_to_walk<Walk, &Walk::on_wide_text>};
}

}  // namespace iop
