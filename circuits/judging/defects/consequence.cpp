#include "circuits/judging/defects/consequence.hpp"

#include <algorithm>

namespace iop {
namespace {

/// The first that applies decides. Samples that are missing for want of a match count as no communication.
const std::vector<std::pair<consequence, std::vector<std::string>>>& telltale_findings() {
    static const std::vector<std::pair<consequence, std::vector<std::string>>> table{
        {consequence::crash, {"*.crashed", "*.hung"}},
        {consequence::wrong_data,
         split("*.wrong-values, *.wrong-samples, *.wrong-first, *.wrong-last, *.wrong-length, *.corrupt, *.invented, "
               "*.reordered, *.repeated, *.extra-samples, *.unexpected-sample, *.excess-sample, *.excess-disposed, "
               "*.excess-no_writers, *.partial-set, *.exposed",
               ',')},
        {consequence::no_communication,
         {"*.no-match", "*.no-peer", "*.refused", "*.prime-failed", "*.unannounced", "*.unfinished-handshake"}},
        {consequence::lost_data,
         split("*.lost, *.missing-samples, *.no-samples, *.no-sample, *.too-few, *.wrong-count, *.writer-missing, "
               "*.write-failed, *.unsent, *.unrepaired, *.timed-out, *.unacknowledged",
               ',')},
        {consequence::missed_event, {"*.no-*", "*.excess-*", "*.too-late", "*.wrong-policy", "*.operation-failed"}}};
    return table;
}

}  // namespace

std::string label_of(consequence which) {
    auto text = name_of(which);
    std::ranges::replace(text, '_', ' ');
    return text;
}

consequence consequence_named(std::string_view text) {
    auto name = lower_case(trim(text));
    std::ranges::replace_if(
        name, [](char each) { return each == ' ' || each == '-'; }, '_');
    return enum_named<consequence>(name);
}

consequence consequence_of(const std::vector<std::string>& codes) {
    for (const auto& row : telltale_findings()) {
        if (std::ranges::any_of(codes, [&](const std::string& code) { return matches_any(row.second, code); }))
            return row.first;
    }
    return consequence::harmless;
}

bool is_silent(const history& observed) {
    using enum event_kind;
    constexpr std::array alarms{refused,         incompatible,    write_failed,       sample_lost,
                                sample_rejected, unacknowledged,  inconsistent_topic, operation_failed,
                                change_refused,  deadline_missed, not_alive};
    return observed.faults.empty() && std::ranges::none_of(observed.observations, [&](const observation& each) {
               return std::ranges::count(alarms, each.event) > 0;
           });
}

}  // namespace iop
