#include "circuits/judging/checks/match_checks.hpp"

namespace iop::expected {

/// The ends neither match nor deliver, although both existed, the writer wrote and the witness circuit delivered.
findings no_match::check(const test_case& subject, const history& observed) const {
    auto found = check_kept_apart(*this, subject, observed);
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
