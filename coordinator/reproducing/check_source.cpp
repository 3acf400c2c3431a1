#include "coordinator/reproducing/check_source.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "circuits/judging/describe.hpp"
#include "coordinator/reproducing/dialect.hpp"

namespace iop {
namespace {

class check_writer {
  public:
    check_writer(const test_case& subject, const std::string& role_name) : subject_(subject), role_(role_name) {}

    void add(const expectation& promise) {
        words_ = describe(promise, subject_);
        const auto* taken = promise.as<expected::of_samples>();
        if (const auto* pair = promise.as<expected::of_match>()) {
            add_match(promise, *pair);
        } else if (const auto* event = promise.as<expected::reports>();
                   event != nullptr && event->event != event_kind::discovered) {
            if (is_own(event->entity)) add_event(*event);
        } else if (const auto* timed = promise.as<expected::in_time>();
                   timed != nullptr && timed->event == event_kind::sample) {
            if (is_own(timed->entity)) add_arrival(*timed);
        } else if (taken == nullptr || promise.is<expected::in_order, expected::whole_sets>()) {
            checks.unchecked.insert(words_);
        } else if (is_own(taken->reader)) {
            add_samples(promise, *taken);
        }
    }

    void add_standing_checks() {
        words_ = "every write succeeds";
        for (const auto& each : subject_.endpoints) {
            const auto is_foreseen = [&](const expected::reports* event) {
                return event->entity == each.spec.id && event->event == event_kind::write_failed;
            };
            if (each.role == role_ && each.is_writer() && !each.is_witness &&
                std::ranges::none_of(subject_.all<expected::reports>(), is_foreseen))
                expect(each.spec.id, "write-failed", count(each.spec.id, "write_failed") + " == 0");
        }
    }

    role_checks checks;

  private:
    [[nodiscard]] bool is_own(const std::string& id) const { return subject_.endpoint_named(id).role == role_; }

    static std::string count(const std::string& id, std::string_view event, const std::string& patterns = "") {
        return fmt::format("steps::count({}, \"{}\"{})", literal(id), event, patterns.empty() ? "" : ", " + patterns);
    }

    void expect(const std::string& id, std::string_view finding, const std::string& condition) {
        checks.source += fmt::format("    steps::expect({}, {},\n                  {});\n", condition,
                                     literal(fmt::format("{}.{}", id, finding)), literal(words_));
    }

    void add_match(const expectation& promise, const expected::of_match& pair) {
        for (const auto& id : {pair.writer, pair.reader}) {
            if (!is_own(id)) continue;
            const auto wanted = std::ranges::count_if(
                subject_.all<expected::matched>(),
                [&](const expected::matched* each) { return each->writer == id || each->reader == id; });
            if (promise.is<expected::matched>()) {
                expect(id, "no-match", fmt::format("{} >= {}", count(id, "matched"), wanted));
                continue;
            }
            expect(id, "unexpected-match", fmt::format("{} <= {}", count(id, "matched"), wanted));
            if (promise.is<expected::incompatible>()) expect(id, "no-incompatible", count(id, "incompatible") + " > 0");
            if (id == pair.reader && wanted == 0) expect(id, "unexpected-sample", count(id, "sample") + " == 0");
        }
    }

    void add_event(const expected::reports& event) {
        // The detail of an acknowledgement's wait stands in the place of a key.
        const auto& key = event.event == event_kind::unacknowledged ? event.text : event.key;
        const auto name = name_of(event.event);
        const auto total =
            fmt::format("steps::seen({}, \"{}\", {{{}}}{}).size()", literal(event.entity), name,
                        pattern_source(key, event.number), event.when == mark_side::before_mark ? ", true" : "");
        if (event.count > 0) expect(event.entity, "no-" + name, fmt::format("{} >= {}", total, event.count));
        if (event.at_most) expect(event.entity, "excess-" + name, fmt::format("{} <= {}", total, *event.at_most));
    }

    /// The programs share no clock, but a sample that never comes is late by any.
    void add_arrival(const expected::in_time& timed) {
        checks.unchecked.insert("the time in: " + words_);
        const auto seen = fmt::format("steps::seen({}, \"sample\", {{{}}}", literal(timed.entity),
                                      pattern_source(timed.key, timed.number));
        words_ = timed.entity + " takes the sample, at any time";
        expect(timed.entity, "no-sample", fmt::format("!{0}).empty() || !{0}, true).empty()", seen));
    }

    void add_samples(const expectation& promise, const expected::of_samples& taken) {
        const auto& id = taken.reader;
        const auto* just = promise.as<expected::took>();
        const auto patterns = just != nullptr && !just->key.empty() ? "{" + pattern_source(just->key, {}) + "}"
                                                                    : samples_from(taken.from, subject_);
        const auto numbers = fmt::format("steps::seen({}, \"sample\", {})", literal(id), patterns);
        if (just != nullptr) {
            checks.source += fmt::format("    steps::expect_just({}, {}, {{{}}},\n                       {});\n",
                                         literal(id), numbers, fmt::join(just->numbers, ", "), literal(words_));
            return;
        }
        expect(id, "no-samples", "!" + numbers + ".empty()");
        if (const auto least = promise.is<expected::complete>() ? total_written_by(taken.from) : taken.count; least > 1)
            expect(id, "too-few", fmt::format("{}.size() >= {}", numbers, least));
        if (promise.is<expected::increasing, expected::lossless, expected::delivered>())
            expect(id, "reordered", "steps::rises(" + numbers + ")");
        if (promise.is<expected::lossless, expected::delivered>())
            expect(id, "lost", "steps::has_no_gap(" + numbers + ")");
        if (const auto* thin = promise.as<expected::thinned>())
            expect(id, "excess-sample",
                   fmt::format("steps::is_thinned({}, {}, {}, {})", numbers, thin->count, thin->run, thin->gap));
        if (promise.is<expected::values>()) expect(id, "wrong-values", count(id, "wrong_values") + " == 0");
        if (const auto* sole = promise.as<expected::only>()) {
            if (sole->once_seen)
                return void(checks.unchecked.insert("that no other writer's sample follows: " + words_));
            expect(id, "unexpected-sample", count(id, "sample") + " == " + count(id, "sample", patterns));
        }
        if (const auto* end = promise.as<expected::last>())
            expect(id, "wrong-last", fmt::format("{0}.empty() || {0}.back() == {1}", numbers, end->number.value_or(0)));
        if (const auto* start = promise.as<expected::first>())
            expect(id, "wrong-first",
                   fmt::format("{0}.empty() || {0}.front() {1} {2}", numbers, start->number ? "==" : ">",
                               start->number.value_or(start->above.value_or(0))));
    }

    [[nodiscard]] std::int64_t total_written_by(const std::string& writer) const {
        std::int64_t total = 0;
        for (const auto* each : subject_.steps<action::write>())
            total += each->entity == writer ? each->as<action::write>()->count : 0;
        return total;
    }

    const test_case& subject_;
    const std::string& role_;
    std::string words_;
};

}  // namespace

std::string pattern_source(const std::string& key, std::optional<std::int64_t> number) {
    return fmt::format("{{{}, {}}}", literal(key),
                       !number                    ? "{}"
                       : *number == primer_number ? "steps::primer"
                                                  : std::to_string(*number));
}

std::string samples_from(const std::string& writer, const test_case& subject) {
    std::set<std::string> patterns;
    for (const auto* each : subject.steps<action::writing>()) {
        const auto& writes = *each->as<action::writing>();
        // In a user's type the key members may be what goes wrong.
        const bool is_own = subject.endpoint_named(each->entity).spec.model.has_value();
        if (each->entity == writer && writes.number != primer_number)
            patterns.insert(pattern_source(is_own ? "" : writes.key, writes.number));
    }
    return fmt::format("{{{}}}",
                       writer.empty() ? pattern_source("", {}) : join({patterns.begin(), patterns.end()}, ", "));
}

role_checks checks_of(const test_case& subject, const std::string& role_name) {
    check_writer writer(subject, role_name);
    for (const auto& each : subject.expectations) writer.add(each);
    writer.add_standing_checks();
    return std::move(writer.checks);
}

}  // namespace iop
