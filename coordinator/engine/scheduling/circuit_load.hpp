#pragma once

#include "circuits/planning/plan.hpp"
#include "coordinator/engine/engine_settings.hpp"

namespace iop {

/// How many of the run's `jobs` a circuit takes, before and after it is set up.
struct circuit_load {
    double setting_up = 1;
    double playing = 1;
};

circuit_load load_of(const test_case& subject, const circuit_plan& plan, std::size_t batched_cases,
                     const engine_settings& settings);

}  // namespace iop
