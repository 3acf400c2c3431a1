#include "circuits/judging/causes/starvation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

namespace iop {

std::optional<std::string> find_starvation(const stall_map& stalls) {
    // Each of the other stalls holds messages up too, and says more.
    const auto worst = std::ranges::max_element(stalls, {}, [](const auto& each) {
        return std::tuple(each.second >= starving_stall, !each.first.starts_with(held_messages_prefix), each.second);
    });
    if (worst == stalls.end() || worst->second < starving_stall) return std::nullopt;
    if (worst->first.starts_with(held_messages_prefix))
        return fmt::format("messages between the coordinator and '{}' were held up for {} ms",
                           worst->first.substr(held_messages_prefix.size()), worst->second / 1ms);
    if (worst->first == broker_host) return fmt::format("the broker was away for {} ms", worst->second / 1ms);
    return fmt::format(
        "the host of {} was starved of processor time, and fell {} ms behind. Give it less to do, or lower --jobs",
        worst->first == coordinator_host ? "the coordinator" : "'" + worst->first + "'", worst->second / 1ms);
}

}  // namespace iop
