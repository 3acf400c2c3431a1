#pragma once

#include "circuits/exploring/dice.hpp"
#include "circuits/types/type_model.hpp"

/// Each type that these return is valid, and is in a module that is named after its content. So any number of them fit
/// into one file, and a client that has compiled one knows it again.
namespace iop {

own_type random_type(dice& luck);

/// One or two edits away, as a next version might be.
own_type edited_type(const own_type& original, dice& luck);

/// Without the declarations that it no longer uses. Throws `input_error` if it is not valid.
own_type in_own_module(own_type changed);

/// So two versions of a type have the same names.
own_type without_modules(own_type whole);

}  // namespace iop
