#include "coordinator/engine/scheduling/pair_chooser.hpp"

namespace iop {
namespace {

/// In a large lab a choice looks at this many pairs, and each time at the next ones.
constexpr std::size_t enough_candidates = 64;

}  // namespace

void pair_chooser::add_circuits(std::size_t pair, int change) {
    for (const auto which : values_of<side>()) circuits_[&pairing_.pairs.at(pair).on(which)] += change;
}

std::optional<std::size_t> pair_chooser::choose(std::size_t pair, case_kind kind) const {
    const auto circuits_on = [&](const member* client) {
        return circuits_.contains(client) ? circuits_.at(client) : 0;
    };
    std::optional<std::tuple<bool, int, std::size_t>> best;
    bool is_unchecked = false;
    const auto& equals = pairing_.equals.at(pairing_.pairs.at(pair).first_equal);
    for (std::size_t seen = 0; seen < equals.size() && (seen < enough_candidates || !best); ++seen) {
        const auto each = equals[(starts_ + seen) % equals.size()];
        const auto& clients = pairing_.pairs[each];
        if (clients.has_lost_client()) continue;
        const auto path = paths_.find(each);
        is_unchecked = is_unchecked || (kind.needs_path() && path == paths_.end());
        if (kind.needs_path() && (path == paths_.end() || path->second)) continue;
        const std::tuple rank(clients.sender->info.address == clients.receiver->info.address,
                              circuits_on(clients.sender) + circuits_on(clients.receiver), each);
        if (!best || rank < *best) best = rank;
    }
    // A pair that is still being checked may be the one across hosts.
    if (is_unchecked && (!best || std::get<0>(*best))) return std::nullopt;
    return best ? std::get<2>(*best) : pair;
}

}  // namespace iop
