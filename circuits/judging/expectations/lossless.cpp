#include "circuits/judging/checks/sample_checks.hpp"

namespace iop::expected {

/// From its first sample on, the reader took `count` samples with no gap, repeat or change of order.
findings lossless::check(const test_case& /*subject*/, const history& observed) const {
    return check_lossless(history_of(*this, observed), count);
}

std::string lossless::wording(const test_case& /*subject*/) const {
    return takes(*this) + " in order, none lost or repeated";
}

}  // namespace iop::expected
