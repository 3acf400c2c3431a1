#pragma once

#include "coordinator/record/record_reader.hpp"

namespace iop {

/// The files that show a result with nothing of ours installed, by name. `captures` are the names that its captures
/// have beside them. Throws `input_error` for a case that no reproducer can play.
string_map reproducer_of(const recorded_run& run, const result& shown, const std::vector<std::string>& captures);

}  // namespace iop
