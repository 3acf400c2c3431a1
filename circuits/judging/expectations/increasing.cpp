#include "circuits/judging/checks/sample_checks.hpp"

namespace iop::expected {

/// The reader took `count` samples, each with a higher number than the one before. Gaps are allowed.
findings increasing::check(const test_case& subject, const history& observed) const {
    return check_instances(*this, subject, observed, [&](const auto& taken) { return check_increasing(taken, count); });
}

std::string increasing::wording(const test_case& subject) const {
    return takes_of_each(*this, subject) + " in order, none repeated";
}

}  // namespace iop::expected
