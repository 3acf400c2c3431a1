#pragma once

#include <string>

#include "client/drivers/runtime/binding/walker.hpp"

/// Copies between JSON and the generated types of any library, as `docs/drivers.md` defines values.
namespace iop {

/// `sample` must be as it was created. Throws `input_error` for a member that the type lacks, or a value that does not
/// fit.
void store_values(const iop_bound_type& type, const std::string& values, void* sample);

/// With `folds_runs`, equal elements in a row are one item.
std::string load_values(const iop_bound_type& type, void* sample, bool folds_runs);

}  // namespace iop
