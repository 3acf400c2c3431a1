#pragma once

#include "circuits/judging/trial.hpp"

namespace iop {

/// What the trial's `packets` show of the case's writers and readers.
wire_evidence read_wire(const test_case& subject, const trial& finished);

}  // namespace iop
