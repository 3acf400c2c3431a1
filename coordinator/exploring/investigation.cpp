#include "coordinator/exploring/investigation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace iop {
namespace {

constexpr int final_plays = 5;
constexpr int least_failures = 2;

/// A smaller case must not fail for a known issue that the first one kept clear of.
auto playable_like(const test_case& first, const pair_explorer& pair) {
    return [&pair, lurking = pair.known().lurking_in(first)](const test_case& smaller) {
        return pair.can_play(smaller) && std::ranges::includes(lurking, pair.known().lurking_in(smaller));
    };
}

}  // namespace

investigation::investigation(failure first, const pair_explorer& pair, bool wants_known, bool may_compile)
    : smallest_(std::move(first)),
      pair_(pair),
      shrinker_(smallest_.played, playable_like(smallest_.played.subject, pair)),
      wants_known_(wants_known),
      may_compile_(may_compile) {}

std::vector<test_case> investigation::next_round() {
    if (is_confirming() && recurrences_ == 0 && failures_ > final_plays / 2 && !is_hurried_ &&
        !std::exchange(needs_solitude_, true)) {
        phase_ = phase::shrinking;
        plays_ = failures_ = 0;
    }
    while (phase_ != phase::confirming) {
        round_ = &shrinker_.next_round();
        if (!round_->empty() && !is_hurried_) {
            std::vector<test_case> cases;
            std::ranges::transform(*round_, std::back_inserter(cases), &realised_draft::subject);
            for (auto& each : cases) each.batch = each.batch && !needs_solitude_;
            return cases;
        }
        const bool is_wanted = wants_known_ || known_issue().empty();
        if (phase_ == phase::shrinking && smallest_.played.source.has_own_types() && may_compile_ && is_wanted &&
            !is_hurried_) {
            phase_ = phase::shrinking_types;
            shrinker_.include_types();
            continue;
        }
        phase_ = phase::confirming;
        smallest_.played.subject.batch = false;
        return std::vector(is_wanted ? final_plays : least_failures, smallest_.played.subject);
    }
    return {};
}

void investigation::note(std::size_t index, const verdict& judged, const trial& finished) {
    const bool is_alike = judged.outcome == outcome_kind::fail &&
                          std::ranges::count(symptoms_of(judged.found, finished.observed), smallest_.symptom) > 0;
    if (is_confirming()) ++plays_;
    if (!is_alike) return;
    if (is_confirming()) {
        ++failures_;
    } else {
        ++recurrences_;
        shrinker_.confirm(index);
        if (size_of_draft(round_->at(index).source) >= size_of_draft(smallest_.played.source)) return;
        smallest_.played = round_->at(index);
    }
    smallest_.found = judged.found;
    smallest_.evidence = finished;
}

std::string investigation::known_issue() const {
    const auto issues = pair_.known().behind(smallest_.symptom, smallest_.played.subject, smallest_.found);
    return issues.empty() ? "" : issues.front();
}

bool investigation::is_proven() const {
    if (smallest_.symptom == name_of(fault_kind::crashed) || smallest_.symptom == name_of(fault_kind::hung))
        return true;
    return (plays_ == 0 ? recurrences_ : failures_) >= least_failures;
}

std::string investigation::reliability() const {
    if (plays_ == 0) return "not fully shrunk";
    return fmt::format("in {} of {} plays{}", failures_, plays_, is_hurried_ ? ", not fully shrunk" : "");
}

}  // namespace iop
