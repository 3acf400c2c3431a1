#include "tests/circuits/kept_promises.hpp"

#include <algorithm>
#include <functional>

#include "circuits/judging/checks/sample_checks.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using observations = std::vector<observation>;

class breach_list {
  public:
    breach_list(const expectation& promise, const test_case& subject, const history& kept)
        : promise_(promise), subject_(subject), kept_(kept) {
        if (const auto* taken = promise.as<expected::of_samples>()) samples_ = *taken;
        if (const auto* pair = promise.as<expected::of_match>()) samples_ = {pair->reader, pair->writer};
        if (const auto* exact = promise.as<expected::took>()) key_ = exact->key;
        if (promise.is<expected::increasing, expected::lossless, expected::thinned, expected::whole_sets>())
            key_ = instances_of(samples_, subject).back();
    }

    std::vector<breach> make() && {
        std::visit([this](const auto& held) { break_it(held); }, promise_.that);
        return std::move(breaches_);
    }

  private:
    void break_it(const expected::matched& /*promise*/) {
        for (const auto& end : promise_.subjects()) drop("no match at " + end, end, event_kind::matched);
    }
    void break_it(const expected::incompatible& /*promise*/) {
        add_contact();
        for (const auto& end : promise_.subjects()) {
            drop("no event at " + end, end, event_kind::incompatible);
            drop("the wrong policy at " + end, end, event_kind::incompatible)
                .observed.observations.push_back(blamed(end, policy_id::other));
        }
    }
    void break_it(const expected::no_match& /*promise*/) {
        add_contact();
        drop("a silent witness circuit", witness_reader_id, event_kind::sample).is_failure = false;
    }
    void break_it(const expected::answered& /*promise*/) {
        for (const auto which : values_of<side>()) drop("a missing report", name_of(which), event_kind::answered);
    }
    void break_it(const expected::refused& promise) {
        drop("its creation", promise.entity, event_kind::refused)
            .observed.observations.push_back(saw(promise.entity, event_kind::created));
        drop("no attempt", promise.entity, event_kind::refused).is_failure = false;
    }
    void break_it(const expected::received& /*promise*/) { add_shortage(); }
    void break_it(const expected::increasing& /*promise*/) {
        add_shortage();
        add_disorder();
    }
    void break_it(const expected::lossless& /*promise*/) {
        break_it(expected::increasing{});
        lose_one_in_the_middle();
    }
    void break_it(const expected::thinned& /*promise*/) {
        break_it(expected::increasing{});
        std::int64_t number = 0;
        for (auto& each : copy("no gap")) {
            if (is_promised_sample()(each)) sample_in(each).number = ++number;
        }
    }

    void break_it(const expected::in_order& /*promise*/) { break_it(expected::increasing{}); }

    void break_it(const expected::whole_sets& promise) {
        break_it(expected::lossless{});
        for (auto& each : copy("a set in parts")) {
            if (is_promised_sample()(each)) each.at = (promise.within + 1ms) * each.number();
        }
    }

    void break_it(const expected::delivered& /*promise*/) {
        break_it(expected::lossless{});
        add_damage();
    }
    void break_it(const expected::only& promise) {
        add_shortage();
        for (const auto& other : subject_.endpoints) {
            if (other.is_writer() && !other.is_witness && other.spec.id != promise.from) add_sample_from(other);
        }
    }
    void break_it(const expected::first& promise) {
        sample_in(*first_sample(copy("a wrong start"))).number += promise.number ? 1 : -1;
    }
    void break_it(const expected::last& /*promise*/) { lose_the_last(); }
    void break_it(const expected::took& /*promise*/) {
        lose_the_last();
        auto& repeated = copy("a sample too many");
        repeated.push_back(observation(*first_sample(repeated)));
    }
    void break_it(const expected::complete& /*promise*/) {
        add_disorder();
        lose_the_last();
    }
    void break_it(const expected::values& promise) {
        add_shortage();
        auto& all = copy("other values");
        const auto named = std::ranges::find_if(all, [&](const observation& each) {
            return each.entity == promise.reader && each.event == event_kind::sample && each.number() == promise.number;
        });
        sample_in(named != all.end() ? *named : *first_sample(all)).text = R"({"other": 1})";
    }
    void break_it(const expected::reports& promise) {
        if (promise.count > 0) drop("a missing event", promise.entity, promise.event);
        if (!promise.at_most) return;
        observations extra;
        for (std::int64_t added = 0; added <= *promise.at_most; ++added) add_promised_event(promise, subject_, extra);
        auto& all = copy("an event too many");
        all.insert(promise.when == mark_side::before_mark ? all.begin() : all.end(), extra.begin(), extra.end());
    }
    void break_it(const expected::in_time& promise) {
        for (auto& each : copy("a late event")) {
            if (expected::reports{promise.entity, promise.event}.counts(each) &&
                (!promise.number || each.number() == promise.number))
                each.at = promise.within + 1ms;
        }
    }
    void break_it(const expected::announced& promise) {
        copy_of_wire("no announcement").announcements.clear();
        for (auto& each : copy_of_wire("another value").announcements)
            each.parameters[promise.parameter.empty() ? "reliability" : promise.parameter] = "other";
    }
    void break_it(const expected::sent& /*promise*/) { copy_of_wire("a sample too few").samples.pop_back(); }
    void break_it(const expected::repaired& /*promise*/) {
        copy_of_wire("no repair").samples.back().passage.repeated_in = 0;
        copy_of_wire("nothing to repair").samples.back().passage.dropped = 0;
        breaches_.back().is_failure = false;
    }
    void break_it(const expected::withheld& promise) {
        copy_of_wire("a sample that left").samples.push_back({.writer = promise.entity, .number = promise.numbers[0]});
    }
    void break_it(const expected::marker& promise) {
        auto& sightings = copy_of_wire("the opposite in the packets").sightings;
        if (sightings.erase(promise.label()) == 0) sightings[promise.label()] = 1;
        if (promise.is == expected::legibility::readable) return;
        copy_of_wire("a capture with a gap").is_whole = false;
        breaches_.back().is_failure = false;
    }

    void break_it(const expected::travels& promise) {
        copy("a sample that took another way");
        auto& sent = breaches_.back().observed.links.at(subject_.endpoint_named(promise.entity).role);
        ++(promise.over == carrier_kind::tcp ? sent.with_samples : sent.with_samples_over_tcp);
    }

    void break_it(const expected::introduced& promise) {
        copy_of_wire("no announcement").announcements.clear();
        for (auto& each : copy_of_wire("an announcement past the server").announcements)
            each.sender = subject_.endpoint_named(promise.entity).role;
    }

    /// The promises of its branches are broken one by one.
    void break_it(const expected::either& /*promise*/) {}

    observations& copy(const std::string& what) {
        return breaches_.emplace_back(breach{what, kept_}).observed.observations;
    }

    wire_evidence& copy_of_wire(const std::string& what) {
        copy(what);
        return breaches_.back().observed.wire.value();
    }

    breach& drop(const std::string& what, const std::string& entity, event_kind event) {
        std::erase_if(copy(what),
                      [&](const observation& each) { return each.entity == entity && each.event == event; });
        return breaches_.back();
    }

    [[nodiscard]] std::function<bool(const observation&)> is_promised_sample() const {
        return [this, runs = kept_.of(samples_.from, event_kind::wrote)](const observation& each) {
            return each.entity == samples_.reader && each.event == event_kind::sample &&
                   (key_.empty() || each.key() == key_) && (samples_.from.empty() || was_written(each, runs));
        };
    }

    observations::iterator first_sample(observations& all) const {
        return std::ranges::find_if(all, is_promised_sample());
    }

    void add_sample_from(const endpoint& writer) {
        copy("a sample from " + writer.spec.id).push_back(sample_from(writer, samples_.reader, 1));
    }

    void add_contact() {
        for (const auto& end : promise_.subjects()) {
            if (subject_.participant_of(subject_.endpoint_named(end)).identity.certificate != certificate_kind::none)
                copy("a wrong match at " + end).push_back(saw(end, event_kind::matched));
        }
        add_sample_from(subject_.endpoint_named(samples_.from));
    }

    void add_shortage() {
        auto& all = copy("one sample too few");
        std::int64_t seen = 0;
        std::erase_if(all, [&, matches = is_promised_sample()](const observation& each) {
            return matches(each) && ++seen >= samples_.count;
        });
    }

    void add_disorder() {
        auto& repeated = copy("a repeated sample");
        const auto twice = *first_sample(repeated);
        repeated.insert(first_sample(repeated), twice);
        if (std::ranges::count_if(kept_.observations, is_promised_sample()) < 2) return;
        auto& reordered = copy("a reordered sample");
        const auto earlier = first_sample(reordered);
        std::iter_swap(earlier, std::find_if(earlier + 1, reordered.end(), is_promised_sample()));
    }

    void lose_the_last() {
        auto& all = copy("a lost last sample");
        all.erase(std::prev(std::find_if(all.rbegin(), all.rend(), is_promised_sample()).base()));
    }

    void add_damage() {
        sample_in(*first_sample(copy("a changed length"))).bytes += 1;
        copy("a changed byte").push_back(saw(samples_.reader, event_kind::corrupt));
        auto& shifted = copy("a lost first sample");
        for (auto& each : shifted) {
            if (is_promised_sample()(each)) ++sample_in(each).number;
        }
    }

    /// The count stays the same, so only the gap can give it away.
    void lose_one_in_the_middle() {
        auto& all = copy("a lost sample");
        sample_in(*std::find_if(all.rbegin(), all.rend(), is_promised_sample())).number += 1;
    }

    const expectation& promise_;
    const test_case& subject_;
    const history& kept_;
    expected::of_samples samples_;
    std::string key_;
    std::vector<breach> breaches_;
};

}  // namespace

std::vector<breach> breaches_of(const expectation& promise, const test_case& subject, const history& kept) {
    return breach_list(promise, subject, kept).make();
}

}  // namespace iop
