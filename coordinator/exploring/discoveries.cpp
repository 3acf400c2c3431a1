#include "coordinator/exploring/discoveries.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {
namespace {

constexpr std::size_t most_discoveries = 200;

std::string library_of(const member& client) { return client.info.implementation + " " + client.info.version; }

}  // namespace

std::optional<test_case> discoveries::add(const investigation& proven, const pair_explorer& pair) {
    const auto& failed = proven.smallest();
    const auto issue = proven.known_issue();
    entry added{{failed.symptom, failed.played.subject},
                library_of(*pair.clients().sender),
                library_of(*pair.clients().receiver)};
    if (issue.empty()) {
        // A defect of one end shows with any library at the other.
        const auto has_its_cause = [&](const entry& earlier) {
            return earlier.cause.explains(added.cause) &&
                   (earlier.sender == added.sender || earlier.receiver == added.receiver);
        };
        if (std::ranges::any_of(new_, has_its_cause) || new_.size() == most_discoveries) return std::nullopt;
        new_.push_back(added);
    } else if (!known_issues_.insert(issue).second || !wants_known_) {
        return std::nullopt;
    }
    auto subject = failed.played.subject;
    const auto shown = std::ranges::find_if(
        failed.found, [&](const finding& each) { return symptom_of(each.code) == failed.symptom; });
    subject.suite = found_suite;
    subject.name = fmt::format("{}_{}", issue.empty() ? failed.symptom : issue, ++delivered_);
    std::ranges::replace_if(
        subject.name,
        [](char each) {
            return !is_plain_word({&each, 1}, "_-");
        },
        '_');
    subject.title = fmt::format("From {} to {}, {}: {:.300}", added.sender, added.receiver, proven.reliability(),
                                (shown == failed.found.end() ? failed.found.front() : *shown).text);
    // XML cannot hold the control characters that a peer may have sent.
    subject.title = printable(subject.title.substr(0, subject.title.find('\n')));
    subject.batch = false;
    return subject;
}

}  // namespace iop
