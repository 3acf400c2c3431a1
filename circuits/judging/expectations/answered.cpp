#include "circuits/model/test_case.hpp"

namespace iop::expected {

/// Both clients reported.
findings answered::check(const test_case& /*subject*/, const history& observed) const {
    findings found;
    for (const auto which : values_of<side>()) {
        const auto role = name_of(which);
        if (observed.total(role, event_kind::answered) == 0)
            found.push_back({role + ".no-report", "the " + role + " sent no report"});
    }
    return found;
}

std::string answered::wording(const test_case& /*subject*/) const { return "both clients report"; }

}  // namespace iop::expected
