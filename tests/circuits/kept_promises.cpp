#include "tests/circuits/kept_promises.hpp"

#include <algorithm>

#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using observations = std::vector<observation>;

constexpr std::int64_t numbers_written = 2000;

observation sample_from(const endpoint& writer, const std::string& reader, std::int64_t number) {
    auto taken = sample(reader, writer.key, writer.number.value_or(number));
    taken.bytes = writer.spec.bytes;
    return taken;
}

/// The writers that the reader matches take turns, or after one sample from each the one that it must hear alone.
void add_samples(const test_case& subject, const std::string& reader, observations& target) {
    std::vector<std::string> writers;
    const expectation* only = nullptr;
    std::int64_t count = 0;
    std::int64_t number = 1;
    for (const auto& each : subject.expectations) {
        if (each.reader != reader) continue;
        const bool links = each.kind == expectation_kind::matched || each.kind == expectation_kind::delivered;
        if (links && std::ranges::count(writers, each.writer) == 0) writers.push_back(each.writer);
        if (each.kind == expectation_kind::only) only = &each;
        if (each.kind == expectation_kind::first) number = each.number.value_or(each.above.value_or(0) + 1);
        if (!each.concerns_match()) count = std::max(count, each.among_first.value_or(each.count));
    }
    if (only != nullptr) {
        for (const auto& each : writers) {
            if (only->once_seen && each != only->writer)
                target.push_back(sample_from(subject.endpoint_named(each), reader, number));
        }
        writers = {only->writer};
    }
    for (const auto end = number + count; number < end; ++number) {
        for (const auto& each : writers) target.push_back(sample_from(subject.endpoint_named(each), reader, number));
    }
}

class breach_list {
  public:
    breach_list(const expectation& promise, const test_case& subject, const history& kept)
        : promise_(promise), subject_(subject), kept_(kept) {}

    std::vector<breach> make() && {
        using enum expectation_kind;
        switch (promise_.kind) {
            case matched:
                for (const auto& end : {promise_.writer, promise_.reader})
                    drop("no match at " + end, end, event_kind::matched);
                break;
            case incompatible: add_incompatible(); break;
            case no_match:
                add_contact();
                drop("a silent control circuit", control_reader_id, event_kind::sample).is_failure = false;
                break;
            case answered:
                for (const auto* role : names_of(side{})) drop("a missing report", role, event_kind::answered);
                break;
            case delivered: add_damage(); [[fallthrough]];
            case lossless: lose_one_in_the_middle(); [[fallthrough]];
            case increasing: add_disorder(); [[fallthrough]];
            case received: add_shortage(); break;
            case only:
                add_shortage();
                for (const auto& other : subject_.endpoints) {
                    if (other.is_writer() && !other.is_control && other.spec.id != promise_.writer)
                        add_sample_from(other);
                }
                break;
            case first: first_sample(copy("a wrong start"))->number += promise_.number ? 1 : -1; break;
            case reports: drop("a missing event", promise_.entity, promise_.event); break;
        }
        return std::move(breaches_);
    }

  private:
    observations& copy(const std::string& what) {
        return breaches_.emplace_back(breach{what, kept_}).observed.observations;
    }

    breach& drop(const std::string& what, const std::string& entity, event_kind event) {
        std::erase_if(copy(what),
                      [&](const observation& each) { return each.entity == entity && each.event == event; });
        return breaches_.back();
    }

    [[nodiscard]] auto is_promised_sample() const {
        return [this, runs = kept_.of(promise_.writer, event_kind::wrote)](const observation& each) {
            return each.entity == promise_.reader && each.event == event_kind::sample &&
                   (promise_.writer.empty() || was_written(each, runs));
        };
    }

    observations::iterator first_sample(observations& all) const {
        return std::ranges::find_if(all, is_promised_sample());
    }

    void add_sample_from(const endpoint& writer) {
        copy("a sample from " + writer.spec.id).push_back(sample_from(writer, promise_.reader, 1));
    }

    void add_contact() {
        for (const auto& end : {promise_.writer, promise_.reader})
            copy("a wrong match at " + end).push_back(saw(end, event_kind::matched));
        add_sample_from(subject_.endpoint_named(promise_.writer));
    }

    void add_incompatible() {
        add_contact();
        for (const auto& end : {promise_.writer, promise_.reader}) {
            drop("no event at " + end, end, event_kind::incompatible);
            drop("the wrong policy at " + end, end, event_kind::incompatible)
                .observed.observations.push_back(blamed(end, policy_id::other));
        }
    }

    void add_shortage() {
        auto& all = copy("one sample too few");
        std::int64_t seen = 0;
        std::erase_if(all, [&, matches = is_promised_sample()](const observation& each) {
            return matches(each) && ++seen >= promise_.count;
        });
    }

    void add_disorder() {
        auto& repeated = copy("a repeated sample");
        const auto twice = *first_sample(repeated);
        repeated.insert(first_sample(repeated), twice);
        auto& reordered = copy("a reordered sample");
        const auto earlier = first_sample(reordered);
        std::iter_swap(earlier, std::find_if(earlier + 1, reordered.end(), is_promised_sample()));
    }

    void add_damage() {
        first_sample(copy("a changed length"))->bytes += 1;
        copy("a changed byte").push_back(saw(promise_.reader, event_kind::corrupt));
        auto& shifted = copy("a lost first sample");
        for (auto& each : shifted) each.number += is_promised_sample()(each) ? 1 : 0;
    }

    /// The count stays the same, so only the gap can give it away.
    void lose_one_in_the_middle() {
        auto& all = copy("a lost sample");
        std::find_if(all.rbegin(), all.rend(), is_promised_sample())->number += 1;
    }

    const expectation& promise_;
    const test_case& subject_;
    const history& kept_;
    std::vector<breach> breaches_;
};

}  // namespace

history history_that_keeps(const test_case& subject) {
    observations all;
    for (const auto& each : subject.expectations) {
        if (each.kind == expectation_kind::reports) all.push_back(saw(each.entity, each.event, each.count));
        for (const auto* role : names_of(side{})) {
            if (each.kind == expectation_kind::answered) all.push_back(saw(role, event_kind::answered));
        }
        for (const auto& end : {each.writer, each.reader}) {
            if (each.kind == expectation_kind::matched) all.push_back(saw(end, event_kind::matched));
            if (each.kind == expectation_kind::incompatible) all.push_back(blamed(end, each.policies.front()));
        }
    }
    for (const auto& each : subject.endpoints) {
        const auto& id = each.spec.id;
        all.push_back(saw(id, event_kind::created));
        if (each.is_writer()) {
            all.push_back(wrote(id, each.key, each.number.value_or(1), each.number.value_or(numbers_written)));
        } else if (each.is_control) {
            all.push_back(sample_from(subject.endpoint_named(control_writer_id), id, 1));
        } else {
            add_samples(subject, id, all);
        }
    }
    return {all};
}

std::vector<breach> breaches_of(const expectation& promise, const test_case& subject, const history& kept) {
    return breach_list(promise, subject, kept).make();
}

}  // namespace iop
