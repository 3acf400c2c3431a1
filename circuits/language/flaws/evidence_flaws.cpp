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

bool holds_in_silence(const expectation& promise) { return promise.count == 0; }

using branch = std::vector<const expectation*>;

class evidence_inspector {
  public:
    explicit evidence_inspector(test_case& target) : target_(target) {
        for (const auto& each : target.expectations) {
            (each.choice == 0 ? certain_ : choices_[each.choice][each.branch]).push_back(&each);
        }
        for (const auto& one : target.endpoints) {
            for (const auto& other : target.endpoints) {
                if (one.is_writer() == other.is_writer() || !one.can_meet(other)) continue;
                (one.on == other.on ? meets_own_side_ : meets_other_side_).insert(one.spec.id);
            }
        }
    }

    void inspect() {
        bool has_evidence = crosses(certain_) || awaits_other_side();
        const bool expects_samples = std::ranges::any_of(certain_, [](const expectation* each) {
            const bool is_an_event = each->kind == expectation_kind::reports && each->event != event_kind::sample;
            return !each->concerns_match() && !is_an_event && !holds_in_silence(*each);
        });
        for (const auto& [number, branches] : choices_) {
            has_evidence =
                has_evidence || std::ranges::all_of(branches, [&](auto& each) { return crosses(each.second); });
            inspect_choice(branches, expects_samples);
        }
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
        if (promise.kind == expectation_kind::reports)
            return needs_other_side(promise.entity, promise.event, promise.count > 1 || !promise.key.empty());
        if (promise.writer.empty())
            return needs_other_side(promise.reader, event_kind::sample, promise.kind != expectation_kind::received);
        return target_.endpoint_named(promise.writer).on != target_.endpoint_named(promise.reader).on;
    }

    [[nodiscard]] bool crosses(const branch& promises) const {
        return std::ranges::any_of(promises, [&](const expectation* each) { return crosses(*each); });
    }

    /// What asks for nothing in particular is as well served by an endpoint of its own side.
    [[nodiscard]] bool needs_other_side(const std::string& id, event_kind event, bool is_particular) const {
        return comes_from_afar(target_.endpoint_named(id), event) && meets_other_side_.contains(id) &&
               (is_particular || !meets_own_side_.contains(id));
    }

    [[nodiscard]] bool awaits_other_side() const {
        return std::ranges::any_of(target_.script, [&](const stage& steps) {
            return std::ranges::any_of(steps, [&](const scripted_step& each) {
                const auto& order = each.base;
                return order.action == action_kind::await && !order.optional && !each.is_implicit &&
                       needs_other_side(order.entity, order.event, !order.key.empty());
            });
        });
    }

    void inspect_choice(const std::map<int, branch>& branches, bool expects_samples) {
        using matter =
            std::tuple<std::string, event_kind, std::string, std::optional<std::int64_t>, std::string, mark_side>;
        std::map<matter, std::set<std::int64_t>> lone_reports;
        for (const auto& [number, promises] : branches) {
            const auto& first = *promises.front();
            if (!expects_samples && std::ranges::all_of(promises, [](auto* each) { return holds_in_silence(*each); })) {
                target_.add_flaw(
                    first.place,
                    "this branch of <either> holds when nothing happens; expect samples beside the <either>");
            }
            if (promises.size() > 1 || first.kind != expectation_kind::reports || first.at_most > 0) continue;
            auto& counts = lone_reports[{first.entity, first.event, first.key, first.number, first.text, first.when}];
            counts.insert(first.count);
            if (counts.contains(0) && counts.contains(1))
                target_.add_flaw(first.place, "an <either> of an event and its absence always holds");
        }
    }

    test_case& target_;
    branch certain_;
    std::map<int, std::map<int, branch>> choices_;
    std::set<std::string> meets_own_side_;
    std::set<std::string> meets_other_side_;
};

}  // namespace

void find_evidence_flaws(test_case& target) {
    if (target.transport != transport_kind::none) evidence_inspector(target).inspect();
}

}  // namespace iop
