#pragma once

#include "circuits/types/type_model.hpp"

namespace iop {

/// Why XTypes 1.3 section 7.2.4, with the default TYPE_CONSISTENCY_ENFORCEMENT, keeps a reader of one type from a
/// writer of the other. Unset if it does not. A type with no annotation counts as `unstated_is`, in the standard
/// appendable.
std::optional<std::string> why_unassignable(const own_type& reader, const own_type& writer,
                                            extensibility_kind unstated_is = extensibility_kind::appendable);

/// `writer` without the enumerators, branches and lengths that `reader` lacks. A reader may drop a sample with those.
own_type narrowed_to(own_type writer, const own_type& reader);

}  // namespace iop
