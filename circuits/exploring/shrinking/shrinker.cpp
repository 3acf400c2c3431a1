#include "circuits/exploring/shrinking/shrinker.hpp"

#include <algorithm>
#include <utility>

#include "support/text/input_error.hpp"

namespace iop {
namespace {

/// More types than this take too long to compile.
constexpr std::size_t largest_round = 64;

}  // namespace

shrinker::shrinker(realised_draft failing, std::function<bool(const test_case&)> may_play)
    : smallest_(std::move(failing)), may_play_(std::move(may_play)) {}

void shrinker::propose(const draft& base, const reduction& change) try {
    if (round_.size() == largest_round) return;
    auto candidate = base;
    change(candidate);
    if (size_of_draft(candidate) >= size_of_draft(base)) return;
    auto subject = realise(candidate);
    if (!subject || size_of_draft(candidate) >= size_of_draft(smallest_.source) || !may_play_(*subject)) return;
    round_.push_back({std::move(candidate), std::move(*subject)});
    applied_.push_back(change);
} catch (const input_error&) {
    // The values no longer fit the type, so this reduction is not on offer.
    return;
}

const std::vector<realised_draft>& shrinker::next_round() {
    auto played = std::exchange(round_, {});
    const auto applied = std::exchange(applied_, {});
    auto kept = std::exchange(confirmed_, {});
    const bool was_single = !std::exchange(is_combining_, false) && !played.empty();
    if (was_single && kept.empty()) return round_;

    const auto base = smallest_.source;
    std::ranges::sort(kept, {},
                      [&](std::size_t index) { return std::pair(size_of_draft(played[index].source), index); });
    if (!kept.empty()) smallest_ = std::move(played[kept.front()]);
    for (std::size_t count = 2; was_single && count <= kept.size(); ++count) {
        propose(base, [&](draft& target) {
            for (std::size_t rank = 0; rank < count; ++rank) applied[kept[rank]](target);
        });
    }
    is_combining_ = !round_.empty();
    if (is_combining_) return round_;

    for (const auto& each : reductions_of(smallest_.source)) propose(smallest_.source, each);
    for (const auto& each : includes_types_ ? type_reductions_of(smallest_.source) : std::vector<reduction>())
        propose(smallest_.source, each);
    return round_;
}

}  // namespace iop
