#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/checks/sample_checks.hpp"

namespace iop::expected {

/// The reader took `count` samples of each instance, and all in the order of their writes, across the instances too.
findings in_order::check(const test_case& subject, const history& observed) const {
    auto found =
        check_instances(*this, subject, observed, [&](const auto& taken) { return check_increasing(taken, count); });
    if (!found.empty()) return found;
    const auto keys = instances_of(*this, subject);
    const auto turn_of = [&](const observation* each) {
        return std::pair(each->number(), std::ranges::find(keys, each->key()));
    };
    auto samples = observed.samples_of(reader);
    std::erase_if(samples, [&](const observation* each) { return std::ranges::count(keys, each->key()) == 0; });
    const auto late = std::ranges::is_sorted_until(samples, {}, turn_of);
    if (late == samples.end()) return {};
    return {{reader + ".reordered", fmt::format("{} took {} number {} after {} number {}", reader, (*late)->key(),
                                                (*late)->number(), late[-1]->key(), late[-1]->number())}};
}

std::string in_order::wording(const test_case& subject) const {
    return takes_of_each(*this, subject) + ", all in the order of their writes";
}

}  // namespace iop::expected
