#include <algorithm>

#include "circuits/judging/checks/checks.hpp"
#include "circuits/judging/describe.hpp"

namespace iop::expected {

/// One branch holds. Otherwise the findings are those of the first.
findings either::check(const test_case& subject, const history& observed) const {
    const auto holds = [&](const auto& branch) { return check_all(branch, subject, observed).empty(); };
    return std::ranges::any_of(branches, holds) ? findings{} : check_all(branches.at(0), subject, observed);
}

std::string either::wording(const test_case& subject) const {
    std::vector<std::string> choices;
    for (const auto& branch : branches) {
        std::vector<std::string> promises;
        promises.reserve(branch.size());
        for (const auto& each : branch) promises.push_back(describe(each, subject));
        choices.push_back(join(promises, ", and "));
    }
    return "either " + join(choices, "; or ");
}

}  // namespace iop::expected
