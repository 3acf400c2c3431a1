#include "coordinator/engine/scheduling/circuit_load.hpp"

#include <algorithm>

#include "circuits/planning/batch.hpp"

namespace iop {
namespace {

/// A case whose script waits this long leaves the processors idle for most of its time.
constexpr duration long_wait = 1s;
constexpr double load_while_waiting = 0.125;
constexpr double load_of_a_full_batch = 2;
/// A stream runs until a round stops it, so streams that delay the coordinator last longer and delay it further.
constexpr double streamed_per_second_and_job = 400;
constexpr duration shortest_lasting_stream = 500ms;

}  // namespace

circuit_load load_of(const test_case& subject, const circuit_plan& plan, std::size_t batched_cases,
                     const engine_settings& settings) {
    const double usual = batched_cases == max_batch_size ? load_of_a_full_batch : 1;
    if (!settings.weighs_cases) return {usual, usual};
    const std::chrono::duration<double> time = std::max(plan.scripted_time, shortest_lasting_stream);
    const auto of_streams = static_cast<double>(plan.streamed_samples) / time.count() / streamed_per_second_and_job;
    const bool mostly_waits = !settings.as_written && (plan.scripted_time >= long_wait || !subject.network.empty());
    return {std::max(usual, of_streams), std::max(mostly_waits ? load_while_waiting : usual, of_streams)};
}

}  // namespace iop
