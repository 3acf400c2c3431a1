#include "circuits/exploring/standard/prediction.hpp"

#include <algorithm>

#include "circuits/types/values/value_fitting.hpp"

namespace iop::standard {
namespace {

/// With more, the case says only which samples must and which must not come.
constexpr std::size_t most_branches = 6;

using sample_numbers = std::vector<std::int64_t>;

class reader_promises {
  public:
    reader_promises(const endpoint& reader, const allowed_results& allowed, std::vector<expectation>& target)
        : reader_(reader.spec), changes_(allowed.changes), results_(allowed.results.at(reader_.id)), target_(target) {}

    void add_all() {
        std::set<std::string> keys;
        std::set<std::string> writers;
        for (const auto& each : changes_) {
            if (each.is != change::kind::sample || each.number == primer_number) continue;
            keys.insert(each.key);
            writers.insert(each.writer);
            if (!each.values.empty() && reader_.model) add_values(each);
        }
        for (const auto& key : keys) add_samples(key);
        if (reader_.qos.ordered_access && reader_.qos.access_scope != access_scope_kind::instance && keys.size() > 1)
            std::ranges::for_each(writers, [&](const std::string& writer) { add_order(writer); });
        add_endings(event_kind::disposed, &reader_result::disposed);
        add_endings(event_kind::no_writers, &reader_result::no_writers);
    }

  private:
    [[nodiscard]] std::set<sample_numbers> sequences(std::string change::*member, const std::string& wanted) const {
        std::set<sample_numbers> all;
        for (const auto& each : results_) {
            sample_numbers numbers;
            for (const auto index : each.taken) {
                if (changes_[index].*member == wanted) numbers.push_back(changes_[index].number);
            }
            all.insert(std::move(numbers));
        }
        return all;
    }

    /// In how many of the results the reader takes it.
    [[nodiscard]] std::ptrdiff_t takers_of(const change& sample) const {
        const auto index = static_cast<std::size_t>(&sample - changes_.data());
        return std::ranges::count_if(
            results_, [&](const reader_result& each) { return std::ranges::count(each.taken, index) > 0; });
    }

    [[nodiscard]] expected::reports never(event_kind event, const std::string& key) const {
        return {.entity = reader_.id, .event = event, .count = 0, .at_most = 0, .key = key};
    }

    [[nodiscard]] expectation takes_just(const std::string& key, const sample_numbers& numbers) const {
        if (numbers.empty()) return {never(event_kind::sample, key)};
        return {expected::took{{reader_.id}, key, numbers}};
    }

    void add_samples(const std::string& key) {
        const auto allowed = sequences(&change::key, key);
        if (allowed.size() == 1) return target_.push_back(takes_just(key, *allowed.begin()));
        if (allowed.size() <= most_branches) {
            // A failure is told as a breach of the first branch, which should be the usual result.
            std::vector fullest_first(allowed.begin(), allowed.end());
            std::ranges::stable_sort(fullest_first, std::greater{}, &sample_numbers::size);
            expected::either choice;
            for (const auto& each : fullest_first) choice.branches.push_back({takes_just(key, each)});
            return target_.push_back({std::move(choice)});
        }
        for (const auto& each : changes_) {
            if (each.key != key || each.is != change::kind::sample || each.number == primer_number) continue;
            auto promise = never(event_kind::sample, key);
            promise.number = each.number;
            if (takers_of(each) == std::ssize(results_))
                promise = {.entity = reader_.id, .key = key, .number = each.number};
            if (promise.count > 0 || takers_of(each) == 0) target_.push_back({std::move(promise)});
        }
    }

    /// DDS 2.2.3.6: beyond the scope of an instance, a writer's changes keep their order across instances.
    void add_order(const std::string& writer) {
        const auto allowed = sequences(&change::writer, writer);
        if (allowed.size() == 1 && allowed.begin()->size() > 1)
            target_.push_back({expected::took{{reader_.id, writer}, "", *allowed.begin()}});
    }

    void add_values(const change& sample) {
        if (takers_of(sample) < std::ssize(results_) || !reader_.model) return;
        if (auto held = known_part(*reader_.model, sample.values); held != "{}")
            target_.push_back({expected::values{{reader_.id, sample.writer}, std::move(held), sample.number}});
    }

    void add_endings(event_kind event, std::array<sightings, most_instances> reader_result::*member) {
        std::map<std::string, sightings> by_key;
        for (const auto& each : changes_) {
            auto& range = by_key.try_emplace(has_key(reader_) ? each.key : "", sightings{UINT8_MAX, 0}).first->second;
            for (const auto& result : results_) {
                const auto seen = (result.*member).at(each.instance);
                range = {std::min(range.least, seen.least), std::max(range.most, seen.most)};
            }
        }
        if (std::ranges::all_of(by_key, [](const auto& each) { return each.second.most == 0; })) {
            if (!by_key.empty()) target_.push_back({never(event, "")});
            return;
        }
        for (const auto& [key, range] : by_key) {
            if (range.least > 0 || range.most == 0)
                target_.push_back({expected::reports{reader_.id, event, range.least, range.most, key}});
        }
    }

    const entity& reader_;
    const std::vector<change>& changes_;
    const std::set<reader_result>& results_;
    std::vector<expectation>& target_;
};

/// A choice that silence meets says something only beside samples that must come.
void drop_hollow_choices(std::vector<expectation>& promises) {
    if (std::ranges::any_of(promises, &expectation::is<expected::of_samples>)) return;
    std::erase_if(promises, [](const expectation& each) {
        return each.is<expected::either>() && each.as<expected::either>()->branches.back().front().count() == 0;
    });
}

}  // namespace

std::vector<expectation> expectations_for(const test_case& subject, const allowed_results& allowed) {
    using enum match_verdict::kind;
    std::vector<expectation> promises;
    std::set<std::string> matched_readers;
    for (const auto& [pair, verdict] : allowed.matches) {
        const expected::of_match ends{pair.first, pair.second};
        promises.push_back(verdict.is == matched        ? expectation{expected::matched{ends}}
                           : verdict.is == incompatible ? expectation{expected::incompatible{ends, verdict.conflicts}}
                                                        : expectation{expected::no_match{ends}});
        if (verdict.is == matched) matched_readers.insert(pair.second);
    }
    for (const auto& [id, count] : allowed.refusals)
        promises.push_back({expected::reports{id, event_kind::change_refused, count, count}});
    for (const auto& id : matched_readers) reader_promises(subject.endpoint_named(id), allowed, promises).add_all();
    drop_hollow_choices(promises);
    return promises;
}

}  // namespace iop::standard
