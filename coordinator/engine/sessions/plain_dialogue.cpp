#include "coordinator/engine/sessions/plain_dialogue.hpp"

#include <algorithm>

namespace iop {

header_map specified_headers(const std::string& test_name, const test_case& subject, const std::string& topic) {
    header_map headers{{header::test_name, test_name}};
    for (const auto& each : subject.headers) {
        if (each.is == header_meaning::topic) {
            headers[each.name] = topic;
        } else {
            headers[each.name] = subject.figure(each.is);
        }
    }
    return headers;
}

std::optional<control_type> plain_dialogue::begin_round(std::size_t round, duration now) {
    const auto& rounds = part_.script.rounds;
    if (part_.on == side::sender) {
        const bool is_its_last =
            !rounds.at(round).empty() && std::all_of(rounds.begin() + static_cast<std::ptrdiff_t>(round) + 1,
                                                     rounds.end(), [](const auto& later) { return later.empty(); });
        return is_its_last ? std::optional(control_type::start) : std::nullopt;
    }
    for (const auto& each : rounds.at(round)) {
        if (each.action != action_kind::await) continue;
        awaited_ += each.count;
        patience_ = each.time;
    }
    last_progress_ = now;
    return awaited_ > 0 ? std::optional(control_type::status_request) : std::nullopt;
}

bool plain_dialogue::take_report(const control_message& report, duration now) {
    has_reported_ = true;
    const auto count = report.integer(header::message_count);
    if (count > count_) last_progress_ = now;
    count_ = count;
    const bool is_draining = count && *count < awaited_ && now - last_progress_ < patience_;
    if (!is_draining) awaited_ = 0;
    return is_draining;
}

std::vector<observation> plain_dialogue::observations() const {
    std::vector<observation> told;
    if (has_reported_) told.push_back({.entity = part_.script.name, .event = event_kind::answered});
    if (count_) told.push_back({.entity = part_.script.name, .event = event_kind::counted, .count = *count_});
    return told;
}

}  // namespace iop
