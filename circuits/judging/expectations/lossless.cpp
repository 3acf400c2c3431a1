#include "circuits/judging/checks/sample_checks.hpp"

namespace iop::expected {

/// From its first sample on, the reader took `count` samples with no gap, repeat or change of order or length.
findings lossless::check(const test_case& subject, const history& observed) const {
    auto found =
        check_instances(*this, subject, observed, [&](const auto& taken) { return check_lossless(taken, count); });
    return found.empty() ? check_lengths(*this, subject, observed) : found;
}

std::string lossless::wording(const test_case& subject) const {
    return takes_of_each(*this, subject) + " in order, none lost or repeated";
}

}  // namespace iop::expected
