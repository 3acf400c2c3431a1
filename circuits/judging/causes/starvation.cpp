#include "circuits/judging/causes/starvation.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {

std::optional<std::string> find_starvation(const stall_map& stalls) {
    const auto worst = std::ranges::max_element(stalls, {}, &stall_map::value_type::second);
    if (worst == stalls.end() || worst->second < starving_stall) return std::nullopt;
    if (worst->first == broker_host) return fmt::format("the broker was away for {} ms", worst->second / 1ms);
    return fmt::format(
        "the host of {} was starved of processor time, and fell {} ms behind. Give it less to do, or lower --jobs",
        worst->first == coordinator_host ? "the coordinator" : "'" + worst->first + "'", worst->second / 1ms);
}

}  // namespace iop
