#pragma once

#include "circuits/model/evidence/history.hpp"
#include "circuits/model/outcome.hpp"
#include "circuits/model/source_place.hpp"
#include "support/text/alternatives.hpp"

namespace iop {

struct test_case;
struct expectation;

struct expectation_facts {
    /// The attribute that a suite file must give.
    std::string_view required;
    /// Without `from` it stands for each writer, and not for any.
    bool is_per_writer = false;
    /// It cannot be met by writers that simply stream.
    bool needs_steps = false;
    /// A writer that writes more than it was told to would break it.
    bool counts_exactly = false;
    /// It is also about what was written before the reader existed.
    bool counts_from_start = false;
};

/// Each expectation, whose members are the attributes of its element. Its check and its wording are in the file of its
/// name in `judging/expectations/`. A check reads a `traced` history, and finds nothing if the promise was kept.
namespace expected {

#define IOP_EXPECTATION(Type, ...)                                                         \
    IOP_ALTERNATIVE(Type, __VA_ARGS__)                                                     \
    [[nodiscard]] findings check(const test_case& subject, const history& observed) const; \
    [[nodiscard]] std::string wording(const test_case& subject) const;

struct of_match {
    static constexpr expectation_facts facts{};
    std::string writer;
    std::string reader;
};

struct of_samples {
    static constexpr expectation_facts facts{};
    std::string reader;
    /// Whose they are, or empty for anybody's.
    std::string from;
    /// How many it takes at least.
    std::int64_t count = 1;
};

struct matched : of_match {
    IOP_EXPECTATION(matched, reader, writer)
};

struct incompatible : of_match {
    static constexpr expectation_facts facts{.required = "policy"};
    std::vector<policy_id> policy;
    IOP_EXPECTATION(incompatible, reader, writer, policy)
};

struct no_match : of_match {
    IOP_EXPECTATION(no_match, reader, writer)
};

struct received : of_samples {
    std::optional<std::int64_t> among_first;
    IOP_EXPECTATION(received, reader, from, count, among_first)
};

struct increasing : of_samples {
    static constexpr expectation_facts facts{.required = "count"};
    IOP_EXPECTATION(increasing, reader, from, count)
};

struct lossless : of_samples {
    static constexpr expectation_facts facts{.required = "count"};
    IOP_EXPECTATION(lossless, reader, from, count)
};

struct thinned : of_samples {
    static constexpr expectation_facts facts{.required = "count"};
    /// The most numbers that may come in a row, and the fewest that are missing after them.
    std::int64_t run = 1;
    std::int64_t gap = 1;
    IOP_EXPECTATION(thinned, reader, from, count, run, gap)
};

struct in_order : of_samples {
    static constexpr expectation_facts facts{.required = "count", .needs_steps = true};
    IOP_EXPECTATION(in_order, reader, from, count)
};

struct whole_sets : of_samples {
    static constexpr expectation_facts facts{.required = "within", .needs_steps = true};
    std::int64_t size = 2;
    duration within{};
    IOP_EXPECTATION(whole_sets, reader, from, count, size, within)
};

struct delivered : of_samples {
    static constexpr expectation_facts facts{
        .required = "count", .is_per_writer = true, .counts_exactly = true, .counts_from_start = true};
    IOP_EXPECTATION(delivered, reader, from, count)
};

struct only : of_samples {
    static constexpr expectation_facts facts{.required = "from"};
    bool once_seen = false;
    IOP_EXPECTATION(only, reader, from, count, once_seen)
};

struct first : of_samples {
    static constexpr expectation_facts facts{.counts_from_start = true};
    std::optional<std::int64_t> number;
    std::optional<std::int64_t> above;
    IOP_EXPECTATION(first, reader, number, above)
};

struct last : of_samples {
    static constexpr expectation_facts facts{.required = "number", .needs_steps = true, .counts_exactly = true};
    std::optional<std::int64_t> number;
    IOP_EXPECTATION(last, reader, number)
};

struct took : of_samples {
    static constexpr expectation_facts facts{
        .required = "numbers", .needs_steps = true, .counts_exactly = true, .counts_from_start = true};
    /// Where set, only samples with this key count.
    std::string key;
    std::vector<std::int64_t> numbers;
    IOP_EXPECTATION(took, reader, from, key, numbers)
};

struct complete : of_samples {
    static constexpr expectation_facts facts{
        .is_per_writer = true, .needs_steps = true, .counts_exactly = true, .counts_from_start = true};
    IOP_EXPECTATION(complete, reader, from)
};

struct values : of_samples {
    static constexpr expectation_facts facts{.is_per_writer = true, .counts_exactly = true};
    /// A JSON object.
    std::string are;
    /// Where set, only samples with this number count.
    std::optional<std::int64_t> number;
    IOP_EXPECTATION(values, reader, from, are, number)
};

/// `<never>` is this with a `count` and an `at_most` of 0.
struct reports {
    static constexpr expectation_facts facts{.required = "event"};
    std::string entity;
    event_kind event = event_kind::sample;
    std::int64_t count = 1;
    std::optional<std::int64_t> at_most;
    /// Where set, only observations with this key, number or text count.
    std::string key;
    std::optional<std::int64_t> number;
    std::string text;
    mark_side when = mark_side::after_mark;
    IOP_EXPECTATION(reports, entity, event, key, number, text, when, count, at_most)

    [[nodiscard]] bool counts(const observation& seen) const;
};

struct in_time {
    static constexpr expectation_facts facts{.required = "within", .needs_steps = true};
    std::string entity;
    event_kind event = event_kind::sample;
    std::string key;
    std::optional<std::int64_t> number;
    /// The time counts from the last such event: of the entity `of`, or without one of any.
    event_kind after = event_kind::mended;
    std::string of;
    duration within{};
    IOP_EXPECTATION(in_time, entity, event, key, number, after, of, within)

    /// Unset unless both events came.
    [[nodiscard]] std::optional<duration> measure(const history& observed) const;
    /// Such as "reader: sample after mended".
    [[nodiscard]] std::string label() const;
};

/// About what an entity has sent.
struct of_packets {
    static constexpr expectation_facts facts{};
    std::string entity;
};

struct announced : of_packets {
    /// Empty stands for each policy that discovery carries, as the case has set it.
    std::string parameter;
    std::string is;
    IOP_EXPECTATION(announced, entity, parameter, is)
};

struct sent : of_packets {
    std::int64_t count = 1;
    std::optional<representation_kind> encoding;
    IOP_EXPECTATION(sent, entity, count, encoding)
};

struct repaired : of_packets {
    std::int64_t count = 1;
    IOP_EXPECTATION(repaired, entity, count)
};

struct withheld : of_packets {
    static constexpr expectation_facts facts{.required = "numbers", .needs_steps = true, .counts_exactly = true};
    std::vector<std::int64_t> numbers;
    IOP_EXPECTATION(withheld, entity, numbers)
};

IOP_ENUM(marker_place, payload, key, topic)
IOP_ENUM(legibility, hidden, readable)

struct marker : of_packets {
    static constexpr expectation_facts facts{.required = "is"};
    marker_place in = marker_place::payload;
    legibility is = legibility::hidden;
    IOP_EXPECTATION(marker, entity, in, is)

    /// As in the `sightings` of the packets.
    [[nodiscard]] std::string label() const;
};

struct travels : of_packets {
    static constexpr expectation_facts facts{.required = "over"};
    carrier_kind over = carrier_kind::udp;
    IOP_EXPECTATION(travels, entity, over)
};

struct introduced : of_packets {
    IOP_EXPECTATION(introduced, entity)
};

struct refused {
    static constexpr expectation_facts facts{.required = "entity"};
    std::string entity;
    IOP_EXPECTATION(refused, entity)
};

struct answered {
    static constexpr expectation_facts facts{};
    /// Suite files may give it, to no effect.
    std::string reader;
    IOP_EXPECTATION(answered, reader)
};

/// Its branches hold no match, no refusal and no further `either`.
struct either {
    static constexpr expectation_facts facts{.needs_steps = true};
    std::vector<std::vector<expectation>> branches;
    IOP_EXPECTATION(either, branches)
};

#undef IOP_EXPECTATION

using any = std::variant<matched, incompatible, no_match, received, increasing, lossless, only, first, reports,
                         delivered, answered, took, last, complete, values, refused, either, in_time, announced, sent,
                         repaired, withheld, thinned, in_order, whole_sets, marker, travels, introduced>;

}  // namespace expected

struct expectation {
    expected::any that;
    source_place place;

    /// Null unless it is that expectation, or one with that base.
    template <class Promise>
    [[nodiscard]] const Promise* as() const {
        return find_alternative<Promise>(that);
    }
    template <class Promise>
    [[nodiscard]] Promise* as() {
        return const_cast<Promise*>(find_alternative<Promise>(that));
    }
    template <class... Promises>
    [[nodiscard]] bool is() const {
        return ((as<Promises>() != nullptr) || ...);
    }

    [[nodiscard]] std::string name() const;
    /// Those of its kind, with what its own members add.
    [[nodiscard]] expectation_facts facts() const;
    /// The writers and readers that it names.
    [[nodiscard]] std::vector<std::string> subjects() const;
    /// How many samples or events it asks for at least.
    [[nodiscard]] std::int64_t count() const;

    IOP_MEMBERS(expectation, that)
};

/// What `announced` can ask for.
const std::vector<std::string>& announced_parameters();

/// Throws `input_error` unless its own members make sense.
void validate(const expectation& candidate);

}  // namespace iop
