#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/checks/match_checks.hpp"

namespace iop::expected {
namespace {

/// Whether the matches that `id` has not named could all be with others than `counterpart`.
bool may_be_with_others(const std::string& id, const std::string& counterpart, const matches& told,
                        const test_case& subject) {
    const auto& end = subject.endpoint_named(id);
    const auto others = std::ranges::count_if(subject.endpoints, [&](const endpoint& each) {
        return each.is_writer() != end.is_writer() && each.can_meet(end) && each.spec.id != counterpart &&
               !told.named.contains(each.spec.id);
    });
    return !told.named.contains(counterpart) && others >= told.unnamed;
}

}  // namespace

/// Each end reports the match with the other.
findings matched::check(const test_case& subject, const history& observed) const {
    findings found;
    bool is_certain = false;
    for (const auto& [id, counterpart] : ends_of(*this)) {
        const matches told(id, subject, observed);
        is_certain = is_certain || !may_be_with_others(id, counterpart, told, subject);
        if (told.named.contains(counterpart) || told.unnamed >= told.missing) continue;
        auto text = told.named.empty() ? fmt::format("{} matched {} of {}", id, told.unnamed,
                                                     matches_of(subject.endpoint_named(id), std::ssize(told.wanted)))
                                       : fmt::format("{} matched {:.200} but not {}", id,
                                                     join({told.named.begin(), told.named.end()}, ", "), counterpart);
        if (const auto refusals = observed.of(id, event_kind::incompatible); !refusals.empty())
            text += " and reported incompatible " + name_of(refusals.front()->as<seen::conflict>().policy);
        found.push_back({id + ".no-match", text});
    }
    if (!found.empty() || is_certain) return found;
    if (std::ranges::count(observed.of(reader, event_kind::sample), writer, &observation::guid) > 0) return {};
    return no_evidence(
        reader, fmt::format("neither library says whom {} and {} matched, and no sample shows it", writer, reader));
}

std::string matched::wording(const test_case& /*subject*/) const { return writer + " and " + reader + " match"; }

}  // namespace iop::expected
