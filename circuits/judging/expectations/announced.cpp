#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/checks/packet_checks.hpp"

namespace iop::expected {

/// The entity's last announcement gives the parameter that value. Without one, its first gives the case's policies.
findings announced::check(const test_case& subject, const history& observed) const {
    const auto all = observed.wire->announcements_of(entity);
    if (all.empty())
        return unless_packets_are_missing({entity + ".unannounced", entity + " was never announced"}, entity, observed);
    const auto& owner = subject.endpoint_named(entity);
    const auto& said = *(parameter.empty() ? all.front() : all.back());
    auto mistake = !said.defect.empty() ? said.defect : misstatement_in(said, owner);
    if (!parameter.empty()) {
        const auto given = announced_value(said, parameter, owner);
        mistake = given == is ? "" : fmt::format("{}={:.100} in place of {:.100}", parameter, given, is);
    }
    if (mistake.empty()) return {};
    return {{entity + ".wrong-announcement",
             fmt::format("frame {} announces {} with {}", said.passage.frame, entity, mistake)}};
}

std::string announced::wording(const test_case& /*subject*/) const {
    return entity + " is announced with " +
           (parameter.empty() ? "the policies that it was given" : parameter + "=" + is);
}

}  // namespace iop::expected
