#pragma once

#include "circuits/planning/plan.hpp"
#include "coordinator/engine/engine_settings.hpp"

namespace iop {

/// How many of the run's `jobs` a circuit takes.
struct circuit_load {
    double setting_up = 1;
    double playing = 1;
    /// While a round lasts so long that it can only be waiting.
    double stalled = 1;

    /// `silence` is the time since its last reply.
    [[nodiscard]] double at(bool is_set_up, duration silence) const;
};

circuit_load load_of(const test_case& subject, const circuit_plan& plan, std::size_t batched_cases,
                     const engine_settings& settings);

}  // namespace iop
