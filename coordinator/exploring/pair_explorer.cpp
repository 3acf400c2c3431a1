#include "coordinator/exploring/pair_explorer.hpp"

#include <algorithm>

#include "circuits/planning/needs.hpp"

namespace iop {
namespace {

constexpr int most_tries = 60;
constexpr std::size_t most_causes = 1000;

/// A known defect may hide another, so a few of its cases are still played.
constexpr std::size_t percent_avoided = 85;

}  // namespace

pair_explorer::pair_explorer(client_pair clients, const std::vector<known_failure>& known, bool avoids_known,
                             std::uint64_t seed)
    : clients_(clients),
      known_(known, clients.sender->info, clients.receiver->info),
      avoids_known_(avoids_known),
      luck_(seed) {}

std::string pair_explorer::label() const { return clients_.sender->info.name + " -> " + clients_.receiver->info.name; }

bool pair_explorer::can_play(const test_case& subject) const { return !clients_.first_lack(needs_of(subject)); }

bool pair_explorer::is_trodden(const test_case& subject) {
    if (!luck_.chance(percent_avoided)) return false;
    const auto is_met = [&](const std::string& issue) { return avoids_known_ || issues_met_.contains(issue); };
    if (std::ranges::any_of(known_.lurking_in(subject), is_met)) return true;
    const signature own("", subject);
    return std::ranges::any_of(causes_, [&](const signature& each) {
        return !each.traits.empty() && std::ranges::includes(own.traits, each.traits);
    });
}

std::optional<realised_draft> pair_explorer::draw(bool is_alone, const std::vector<const type_pair*>& types) {
    const auto any_draft = [&] {
        return random_draft({is_alone, types.empty() ? nullptr : luck_.among(types)}, luck_);
    };
    for (int tries = 0; tries < most_tries; ++tries) {
        auto chosen = any_draft();
        if (auto rival = any_draft(); tried_.of(rival) > tried_.of(chosen)) chosen = std::move(rival);
        auto subject = realise(chosen);
        if (!subject || subject->batch == is_alone) continue;
        const auto lack = clients_.first_lack(needs_of(*subject));
        if (lack) last_lack_ = lack->text;
        if (lack || is_trodden(*subject)) continue;
        tried_.note(chosen);
        return realised_draft{std::move(chosen), std::move(*subject)};
    }
    return std::nullopt;
}

void pair_explorer::learn(signature cause, const std::string& issue) {
    if (!issue.empty()) issues_met_.insert(issue);
    if (causes_.size() < most_causes) causes_.push_back(std::move(cause));
}

bool pair_explorer::explains(const std::string& symptom, const test_case& subject, const findings& found) const {
    const signature own(symptom, subject);
    if (std::ranges::any_of(causes_, [&](const signature& each) { return each.explains(own); })) return true;
    const auto issues = known_.behind(symptom, subject, found);
    return !issues.empty() &&
           std::ranges::all_of(issues, [&](const std::string& each) { return issues_met_.contains(each); });
}

}  // namespace iop
