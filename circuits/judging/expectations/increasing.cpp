#include "circuits/judging/checks/sample_checks.hpp"

namespace iop::expected {

/// The reader took `count` samples, each with a higher number than the one before. Gaps are allowed.
findings increasing::check(const test_case& /*subject*/, const history& observed) const {
    return check_increasing(history_of(*this, observed), count);
}

std::string increasing::wording(const test_case& /*subject*/) const {
    return takes(*this) + " in order, none repeated";
}

}  // namespace iop::expected
