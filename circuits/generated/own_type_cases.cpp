#include "circuits/generated/own_type_cases.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/generated/own_types_suite.hpp"
#include "circuits/language/attributes.hpp"
#include "circuits/model/own_types.hpp"
#include "circuits/model/script.hpp"
#include "circuits/types/assignability.hpp"
#include "circuits/types/values/value_fitting.hpp"
#include "circuits/types/values/value_making.hpp"

namespace iop {
namespace {

/// A larger case has its processes to itself, and is sent reliably.
constexpr std::int64_t most_scalars_in_a_batch = 4000;
constexpr std::size_t most_text_in_a_batch = 12'000;

std::string topic_for(const own_type& type) {
    const auto& root = type.root();
    const auto* prefix = !root.is_ros                       ? ""
                         : root.name.ends_with("_Request")  ? "rq/"
                         : root.name.ends_with("_Response") ? "rr/"
                                                            : "rt/";
    return prefix + root.name.substr(root.scope().size(), 100);
}

bool has_reference(const own_type& type, auto is_wanted) {
    return std::ranges::any_of(type.declarations, [&](const type_declaration& each) {
        return std::ranges::any_of(each.references(), is_wanted);
    });
}

/// One writer and one reader, and a script that grows.
class own_case {
  public:
    own_case(const own_type& written, const own_type& read, const std::string& what, std::string title,
             const qos_profile* profile)
        : made_{.suite = own_types_name, .name = written.name + "." + what, .title = std::move(title)} {
        for (const auto kind : {entity_kind::writer, entity_kind::reader}) {
            auto& spec = made_.endpoints.emplace_back(default_endpoint(kind, topic_for(written), made_)).spec;
            spec.qos = profile != nullptr ? profile->of(kind) : qos_settings{.history = history_kind::keep_all};
            adopt_type(spec, kind == entity_kind::writer ? written : read,
                       profile != nullptr && profile->settles_representation ? encoding_choice::named
                                                                             : encoding_choice::unnamed);
        }
    }

    endpoint& writer() { return made_.endpoints.front(); }
    endpoint& reader() { return made_.endpoints.back(); }
    void then(const endpoint& performer, action::any action) {
        steps_.push_back({{.base = {std::move(action), performer.spec.id}}});
    }
    void expect(expected::any promise) { made_.expectations.push_back({std::move(promise)}); }

    std::string key_name(const std::string& values) {
        const auto key = key_part(*writer().spec.model, values);
        if (key == "{}") return "sample";
        if (std::ranges::count(keys_, key) == 0) keys_.push_back(key);
        return fmt::format("key{}", std::ranges::find(keys_, key) - keys_.begin() + 1);
    }

    own_case&& in(representation_kind encoding) && {
        for (auto& each : made_.endpoints) {
            std::erase(each.spec.qos.library_defaults, "DATA_REPRESENTATION");
            each.spec.qos.representation = encoding;
            each.spec.qos.both_representations = false;
        }
        return std::move(*this);
    }

    /// The samples take turns for a while, as a volatile or best-effort reader is not owed the first. With `times`
    /// above 1 each has come after each other, into a buffer that is used again.
    test_case carry(const std::vector<made_values>& samples, std::int64_t times = 1) && {
        std::int64_t scalars = 0;
        std::size_t text = 0;
        for (const auto& each : samples) {
            scalars += each.scalars;
            text += each.text.size();
        }
        const bool is_large = scalars > most_scalars_in_a_batch || text > most_text_in_a_batch;
        made_.batch = !is_large && writer().spec.model == reader().spec.model && writer().spec.qos.lease == infinite;
        expect(expected::matched{{"writer", "reader"}});
        stage streams;
        stage waits;
        for (std::int64_t number = 1; const auto& each : samples) {
            streams.push_back({{action::stream{{.count = is_large ? 3 : 20,
                                                .key = key_name(each.text),
                                                .number = number,
                                                .period = is_large ? 1000ms : 100ms,
                                                .values = each.text == "{}" ? "" : each.text}},
                                "writer"}});
            waits.push_back({{action::await{.count = times, .number = number}, "reader"}});
            const auto held = known_part(*reader().spec.model, each.text);
            held == "{}" ? expect(expected::reports{.entity = "reader", .number = number})
                         : expect(expected::values{{"reader", "writer"}, held, number});
            ++number;
        }
        streams.insert(streams.end(), waits.begin(), waits.end());
        steps_.push_back(std::move(streams));
        return std::move(*this).finish();
    }

    /// Each later sample is then owed to the reader.
    void prime(const std::string& key) {
        writer().spec.values = key;
        writer().key = key_name(key);
        expect(expected::matched{{"writer", "reader"}});
        steps_ = priming_stages(made_);
    }

    void write(const std::string& key, std::int64_t number) {
        then(writer(), action::write{{.key = key_name(key), .number = number, .values = key}});
    }

    test_case finish() && {
        complete_script(made_, std::move(steps_));
        settle_own_values(made_);
        return std::move(made_);
    }

  private:
    test_case made_;
    std::vector<stage> steps_;
    std::vector<std::string> keys_;
};

}  // namespace

std::vector<test_case> value_cases(const own_type& type, const qos_profile* profile, const std::string& label) {
    using enum value_flavour;
    const auto parts = constructs_of(type);
    const auto begin = [&](const char* what, const char* title, bool keeps_profile = true) {
        return own_case(type, type, what + label, title, keeps_profile ? profile : nullptr);
    };
    const auto made = [&](value_flavour flavour, std::uint64_t seed = 1) { return make_values(type, flavour, seed); };
    std::vector extremes{made(lowest), made(highest)};
    if (has_reference(type,
                      [](auto* each) { return each->kind == type_kind::float_ || each->kind == type_kind::double_; }))
        extremes.push_back(made(odd_reals));

    std::vector<test_case> cases;
    cases.push_back(begin("empty", "Zeros, and empty strings and collections").carry({made(empty)}));
    cases.push_back(begin("extremes", "The lowest and highest value of each member").carry(extremes));
    cases.push_back(begin("random", "Seeded random values").carry({made(random, 1), made(random, 2)}));
    if (has_reference(type, [](auto* each) { return each->kind != type_kind::array && each->bound > 0; })) {
        const auto filled = made(full);
        cases.push_back(
            begin("bounds", "Strings and collections filled to their bounds", filled.scalars <= most_scalars_in_a_batch)
                .carry({filled}));
    }
    if (parts.contains(construct::union_))
        cases.push_back(begin("branches", "Every label of every union").carry(values_for_every_branch(type)));
    if (parts.contains(construct::optional))
        cases.push_back(
            begin("optional", "Optional members present and absent").carry({made(random), made(absent)}, 2));
    if (parts.contains(construct::ros)) return cases;
    cases.push_back(begin("xcdr1", "Random values in XCDR1").in(representation_kind::xcdr1).carry({made(random, 3)}));
    cases.push_back(begin("xcdr2", "Random values in XCDR2").in(representation_kind::xcdr2).carry({made(random, 3)}));
    return cases;
}

std::vector<test_case> key_cases(const own_type& type) {
    if (type.keys_of(type.root()).empty()) return {};
    const auto keys = neighbouring_keys(type);
    const auto count = std::ssize(keys);
    if (count < 2) return {};

    own_case apart(type, type, "keys", "Keys that differ in one member are distinct instances, and equal keys are one",
                   nullptr);
    apart.reader().spec.qos.history = history_kind::keep_last;
    apart.prime(keys.front());
    apart.then(apart.reader(), action::stall{});
    for (std::int64_t number = 1; number <= count + 1; ++number) {
        const auto& key = keys.at(static_cast<std::size_t>((number - 1) % count));
        apart.write(key, number);
        if (number > 1) apart.expect(expected::took{{"reader"}, apart.key_name(key), {number}});
    }
    apart.then(apart.writer(), action::wait_for_acks{});
    apart.then(apart.reader(), action::resume{});
    apart.then(apart.reader(), action::await{.number = count + 1});

    own_case ending(type, type, "dispose", "A dispose ends its own instance, and not the one written after it",
                    nullptr);
    ending.prime(keys.front());
    ending.write(keys.front(), 1);
    ending.write(keys.back(), 2);
    ending.then(ending.reader(), action::await{.number = 2});
    ending.then(ending.writer(), action::dispose{{{}, ending.key_name(keys.front())}});
    // Once this has come, so has the dispose.
    ending.write(keys.back(), 3);
    ending.then(ending.reader(), action::await{.number = 3});
    ending.expect(
        expected::reports{.entity = "reader", .event = event_kind::disposed, .key = ending.key_name(keys.front())});
    ending.expect(expected::reports{.entity = "reader",
                                    .event = event_kind::disposed,
                                    .count = 0,
                                    .at_most = 0,
                                    .key = ending.key_name(keys.back())});
    return {std::move(apart).finish(), std::move(ending).finish()};
}

test_case evolution_case(const own_type& written, const own_type& read, const std::string& what,
                         const qos_profile* profile) {
    const auto objection = why_unassignable(read, written);
    if (!objection) {
        const auto common = narrowed_to(written, read);
        auto samples = values_for_every_branch(common);
        samples.push_back(make_values(common, value_flavour::highest));
        return own_case(written, read, what, "The types are assignable, so their common members must arrive", profile)
            .carry(samples);
    }
    own_case apart(written, read, what, "The types must not match: " + *objection, profile);
    const auto values = make_values(written, value_flavour::random).text;
    apart.then(apart.writer(), action::stream{{.count = 100,
                                               .key = apart.key_name(values),
                                               .number = 1,
                                               .period = 50ms,
                                               .values = values == "{}" ? "" : values}});
    apart.expect(expected::no_match{{"writer", "reader"}});
    return std::move(apart).finish();
}

}  // namespace iop
