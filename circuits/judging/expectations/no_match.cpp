#include "circuits/judging/checks/match_checks.hpp"
#include "circuits/types/values/values.hpp"

namespace iop::expected {
namespace {

/// Between two versions of a user's type this is worse than the match itself.
std::optional<finding> find_wrong_values(const of_match& pair, const test_case& subject, const history& observed) {
    const auto& writer = subject.endpoint_named(pair.writer).spec;
    if (!writer.model) return std::nullopt;
    for (const auto& steps : subject.script) {
        for (const auto& each : steps) {
            const auto* writes = each.base.as<action::writing>();
            if (writes == nullptr || each.base.entity != pair.writer) continue;
            const auto written = overlay(writer.values, writes->values);
            for (const auto* taken : observed.samples_of(pair.reader)) {
                if (written.empty() || taken->guid() != pair.writer ||
                    taken->number() != writes->number.value_or(taken->number()))
                    continue;
                if (const auto difference = find_difference(written, taken->text(), true))
                    return finding{pair.reader + ".wrong-values",
                                   "wrong data: the types match although they must not, and " + pair.reader + " took " +
                                       *difference};
            }
        }
    }
    return std::nullopt;
}

}  // namespace

/// The ends neither match nor deliver, although both existed, the writer wrote and the witness circuit delivered.
findings no_match::check(const test_case& subject, const history& observed) const {
    auto found = check_kept_apart(*this, subject, observed);
    if (const auto damage = find_wrong_values(*this, subject, observed)) found.insert(found.begin(), *damage);
    if (!found.empty()) return found;
    const auto missing = [&](const std::string& what) {
        return no_evidence(reader, "nothing arrived, but that proves nothing: " + what);
    };
    if (observed.total(reader, event_kind::created) == 0) return missing(reader + " was never created");
    if (observed.total(writer, event_kind::wrote) == 0) return missing(writer + " never wrote");
    if (observed.samples_of(witness_reader_id).empty()) return missing("the witness circuit did not deliver either");
    return {};
}

std::string no_match::wording(const test_case& /*subject*/) const {
    return writer + " and " + reader + " do not match, while a witness circuit delivers";
}

}  // namespace iop::expected
