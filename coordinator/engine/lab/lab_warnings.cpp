#include "coordinator/engine/lab/lab_warnings.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {
namespace {

constexpr std::size_t max_foreigners_named = 10;

}  // namespace

void lab_warnings::of_foreign_participants(const history& observed) {
    const auto is_announced = [](const member* each) { return each->info.meets(feature::user_data); };
    for (const auto& each : observed.observations) {
        if (each.event != event_kind::foreign_participant || foreigners_.size() >= max_foreigners_named) continue;
        // Such a client's participants cannot be told from strangers.
        if (!std::ranges::all_of(clients_.involved, is_announced)) return;
        if (!foreigners_.insert(each.text()).second) continue;
        io_.on_warning("a participant that is not ours is on a test domain (" + each.text() +
                       "); --domains moves the run");
    }
}

void lab_warnings::of_broken_path(const client_pair& clients, const fault& obstacle) {
    io_.on_warning(fmt::format("{} -> {} plays no case over DDS: {}", clients.sender->info.name,
                               clients.receiver->info.name, obstacle.text));
}

void lab_warnings::of_missing_captures(const string_map& reasons) {
    for (const auto& [client, reason] : reasons) {
        if (not_capturing_.insert(client).second)
            io_.on_warning(fmt::format("the client '{}' captures no packets: {}", client, reason));
    }
}

}  // namespace iop
