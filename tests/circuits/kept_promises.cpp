#include "tests/circuits/kept_promises.hpp"

#include <algorithm>

#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using observations = std::vector<observation>;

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
                drop("a silent witness circuit", witness_reader_id, event_kind::sample).is_failure = false;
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
                    if (other.is_writer() && !other.is_witness && other.spec.id != promise_.writer)
                        add_sample_from(other);
                }
                break;
            case first: first_sample(copy("a wrong start"))->number += promise_.number ? 1 : -1; break;
            case reports: add_wrong_event_counts(); break;
            case took: add_wrong_samples(); break;
            case complete:
                add_disorder();
                lose_the_last();
                break;
            case last: lose_the_last(); break;
            case values:
                add_shortage();
                first_sample(copy("other values"))->text = R"({"other": 1})";
                break;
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
                   (promise_.key.empty() || each.key == promise_.key) &&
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

    void add_wrong_event_counts() {
        if (promise_.count > 0) drop("a missing event", promise_.entity, promise_.event);
        if (!promise_.at_most) return;
        observations extra;
        for (std::int64_t added = 0; added <= *promise_.at_most; ++added) add_promised_event(promise_, subject_, extra);
        auto& all = copy("an event too many");
        all.insert(promise_.when == mark_side::before_mark ? all.begin() : all.end(), extra.begin(), extra.end());
    }

    void add_wrong_samples() {
        lose_the_last();
        auto& repeated = copy("a sample too many");
        repeated.push_back(observation(*first_sample(repeated)));
    }

    void lose_the_last() {
        auto& all = copy("a lost last sample");
        all.erase(std::prev(std::find_if(all.rbegin(), all.rend(), is_promised_sample()).base()));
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

std::vector<breach> breaches_of(const expectation& promise, const test_case& subject, const history& kept) {
    return breach_list(promise, subject, kept).make();
}

}  // namespace iop
