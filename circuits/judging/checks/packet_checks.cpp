#include "circuits/judging/checks/packet_checks.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/model/settings/policies.hpp"

namespace iop {

std::string announced_value(const wire_announcement& said, const std::string& parameter, const endpoint& owner) {
    if (const auto given = said.parameters.find(parameter); given != said.parameters.end()) return given->second;
    if (parameter == "reliability" && !owner.is_writer()) return name_of(reliability_kind::best_effort);
    if (parameter == "type_information") return "false";
    const auto row = std::ranges::find(qos_table(), parameter, &qos_row::name);
    return row == qos_table().end() ? "" : row->text({});
}

std::string misstatement_in(const wire_announcement& said, const endpoint& owner) {
    const auto& qos = owner.spec.qos;
    for (const auto& row : qos_table()) {
        const bool concerns_peers = row.rule != qos_row::rule_kind::none || row.name == "partition" ||
                                    (owner.is_writer() && (row.name == "strength" || row.name == "lifespan"));
        if (!concerns_peers || qos.leaves(row.policy) || (row.name == "representation" && qos.both_representations))
            continue;
        if (const auto given = announced_value(said, row.name, owner); given != row.text(qos))
            return fmt::format("{}={:.100} in place of {:.100}", row.name, given, row.text(qos));
    }
    return "";
}

bool has_delivered(const std::string& writer, const test_case& subject, const history& observed) {
    return std::ranges::any_of(subject.endpoints, [&](const endpoint& each) {
        return std::ranges::count(observed.samples_of(each.spec.id), writer, &observation::guid) > 0;
    });
}

findings unless_packets_are_missing(finding found, const std::string& entity, const history& observed) {
    if (observed.wire->is_whole) return {std::move(found)};
    return no_evidence(entity,
                       "the case has more packets than a capture holds, and in those that were kept " + found.text);
}

}  // namespace iop
