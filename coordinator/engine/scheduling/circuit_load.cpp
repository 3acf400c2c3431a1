#include "coordinator/engine/scheduling/circuit_load.hpp"

#include <algorithm>

#include "circuits/planning/batch.hpp"
#include "circuits/planning/pacing.hpp"

namespace iop {
namespace {

/// A case whose script waits this long leaves the processors idle for most of its time.
constexpr duration long_wait = 1s;
constexpr double load_while_waiting = 0.125;
constexpr double load_of_a_full_batch = 2;
/// A stream runs until a round stops it, so streams that delay the coordinator last longer and delay it further.
constexpr double streamed_per_second_and_job = 400;
constexpr duration shortest_lasting_stream = 500ms;
/// More may keep the processors busy for a long round.
constexpr std::int64_t light_volume = 1 << 20;

}  // namespace

double circuit_load::at(bool is_set_up, duration silence) const {
    const auto usual = is_set_up ? playing : setting_up;
    return silence >= long_wait ? std::min(usual, stalled) : usual;
}

circuit_load load_of(const test_case& subject, const circuit_plan& plan, std::size_t batched_cases,
                     const engine_settings& settings) {
    const double usual = batched_cases == max_batch_size ? load_of_a_full_batch : 1;
    if (!settings.weighs_cases) return {usual, usual, usual};
    const std::chrono::duration<double> time = std::max(plan.scripted_time, shortest_lasting_stream);
    const auto of_streams = static_cast<double>(plan.streamed_samples) / time.count() / streamed_per_second_and_job;
    const bool mostly_waits = !settings.as_written && (plan.scripted_time >= long_wait || !subject.network.empty());
    const bool is_light = !settings.as_written && batched_cases == 1 && volume_of(subject).total < light_volume;
    const auto weight = [&](bool waits) { return std::max(waits ? load_while_waiting : usual, of_streams); };
    return {weight(false), weight(mostly_waits), weight(is_light)};
}

}  // namespace iop
