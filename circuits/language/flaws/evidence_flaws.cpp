#include <algorithm>
#include <map>
#include <set>

#include "circuits/language/flaws/flaws.hpp"

namespace iop {
namespace {

/// Whether only a remote endpoint brings `event` about. A wait for acknowledgements also succeeds with no reader.
bool comes_from_afar(const endpoint& subject, event_kind event) {
    using enum event_kind;
    static const std::set remote{discovered, matched,  unmatched,   incompatible,      decided,
                                 sample,     corrupt,  sample_lost, sample_rejected,   alive,
                                 not_alive,  disposed, no_writers,  inconsistent_topic};
    return remote.contains(event) || (event == deadline_missed && !subject.is_writer());
}

bool holds_in_silence(const expectation& promise) { return promise.count() == 0; }

using branch = std::vector<expectation>;

class evidence_inspector {
  public:
    explicit evidence_inspector(test_case& target) : target_(target) {
        for (const auto& one : target.endpoints) {
            for (const auto& other : target.endpoints) {
                if (one.is_writer() == other.is_writer() || !one.can_meet(other)) continue;
                (one.on == other.on ? meets_own_side_ : meets_other_side_).insert(one.spec.id);
            }
        }
    }

    void inspect() {
        const auto& promises = target_.expectations;
        const bool expects_samples = std::ranges::any_of(promises, [](const expectation& each) {
            const auto* event = each.as<expected::reports>();
            return each.is<expected::of_samples>() ||
                   (event != nullptr && event->event == event_kind::sample && event->count > 0);
        });
        for (const auto& each : promises) {
            if (const auto* choice = each.as<expected::either>()) inspect_choice(*choice, expects_samples);
        }
        const bool has_evidence = crosses(promises) || awaits_other_side();
        if (has_evidence || !target_.flaws.empty()) return;
        const auto is_on = [&](side which) { return std::ranges::count(target_.endpoints, which, &endpoint::on) > 0; };
        if (!is_on(side::sender) || !is_on(side::receiver)) {
            return target_.add_flaw(target_.place, "every writer and reader is on the " +
                                                       name_of(target_.endpoints.front().on) +
                                                       ", so the result would say nothing about a pair");
        }
        target_.add_flaw(target_.place,
                         "the case would pass with the network cut; expect a match, a sample or an event that needs "
                         "both the sender and the receiver");
    }

  private:
    /// Whether the promise holds only if something went from one client of the pair to the other.
    [[nodiscard]] bool crosses(const expectation& promise) const {
        if (holds_in_silence(promise)) return false;
        if (const auto* choice = promise.as<expected::either>())
            return std::ranges::all_of(choice->branches, [&](const branch& each) { return crosses(each); });
        if (const auto* event = promise.as<expected::reports>())
            return needs_other_side(event->entity, event->event, event->count > 1 || !event->key.empty());
        if (const auto* timed = promise.as<expected::in_time>())
            return needs_other_side(timed->entity, timed->event, !timed->key.empty());
        // A library sends its samples and its announcements only to those that it has heard of.
        if (const auto* packets = promise.as<expected::of_packets>())
            return meets_other_side_.contains(packets->entity);
        if (const auto* taken = promise.as<expected::of_samples>(); taken != nullptr && taken->from.empty())
            return needs_other_side(taken->reader, event_kind::sample, !promise.is<expected::received>());
        const auto ids = promise.subjects();
        return ids.size() == 2 && target_.endpoint_named(ids.front()).on != target_.endpoint_named(ids.back()).on;
    }

    [[nodiscard]] bool crosses(const branch& promises) const {
        return std::ranges::any_of(promises, [&](const expectation& each) { return crosses(each); });
    }

    /// What asks for nothing in particular is as well served by an endpoint of its own side.
    [[nodiscard]] bool needs_other_side(const std::string& id, event_kind event, bool is_particular) const {
        return comes_from_afar(target_.endpoint_named(id), event) && meets_other_side_.contains(id) &&
               (is_particular || !meets_own_side_.contains(id));
    }

    [[nodiscard]] bool awaits_other_side() const {
        return std::ranges::any_of(target_.script, [&](const stage& steps) {
            return std::ranges::any_of(steps, [&](const scripted_step& each) {
                const auto* wait = each.base.as<action::await>();
                return wait != nullptr && !each.base.optional && !each.is_implicit &&
                       needs_other_side(each.base.entity, wait->event, !wait->key.empty());
            });
        });
    }

    void inspect_choice(const expected::either& choice, bool expects_samples) {
        using matter =
            std::tuple<std::string, event_kind, std::string, std::optional<std::int64_t>, std::string, mark_side>;
        std::map<matter, std::set<std::int64_t>> lone_reports;
        for (const auto& promises : choice.branches) {
            const auto& place = promises.front().place;
            if (!expects_samples && std::ranges::all_of(promises, holds_in_silence)) {
                target_.add_flaw(
                    place, "this branch of <either> holds when nothing happens; expect samples beside the <either>");
            }
            const auto* lone = promises.size() == 1 ? promises.front().as<expected::reports>() : nullptr;
            if (lone == nullptr || lone->at_most > 0) continue;
            auto& counts = lone_reports[{lone->entity, lone->event, lone->key, lone->number, lone->text, lone->when}];
            counts.insert(lone->count);
            if (counts.contains(0) && counts.contains(1))
                target_.add_flaw(place, "an <either> of an event and its absence always holds");
        }
    }

    test_case& target_;
    std::set<std::string> meets_own_side_;
    std::set<std::string> meets_other_side_;
};

}  // namespace

void find_evidence_flaws(test_case& target) {
    if (target.transport != transport_kind::none) evidence_inspector(target).inspect();
}

}  // namespace iop
