#include "circuits/exploring/standard/model.hpp"

#include "circuits/generated/generated_suites.hpp"
#include "circuits/judging/checks/checks.hpp"
#include "circuits/judging/describe.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop::standard {
namespace {

using takings = std::set<std::vector<std::int64_t>>;

history history_of_result(const test_case& subject, const allowed_results& allowed, const std::string& reader,
                          const reader_result& result) {
    history made;
    for (const auto& each : allowed.changes) {
        if (each.is == change::kind::sample && each.number != primer_number)
            made.observations.push_back(wrote(each.writer, each.key, each.number, each.number));
    }
    for (const auto index : result.taken) {
        const auto& each = allowed.changes[index];
        made.observations.push_back(
            {.entity = reader,
             .details = seen::sample{each.key, each.number, subject.endpoint_named(each.writer).spec.bytes, each.values,
                                     each.writer}});
    }
    std::set<std::size_t> told;
    for (const auto& each : allowed.changes) {
        if (!told.insert(each.instance).second) continue;
        for (const auto& [event, counts] :
             {std::pair(event_kind::disposed, result.disposed), {event_kind::no_writers, result.no_writers}})
            made.observations.insert(made.observations.end(), counts.at(each.instance).most,
                                     {.entity = reader, .event = event, .details = seen::instance{each.key}});
    }
    return made;
}

/// The reader whose samples or instances it is about. Empty for any other promise.
std::string reader_in(const expectation& promise) {
    if (const auto* choice = promise.as<expected::either>()) {
        for (const auto& branch : choice->branches) {
            if (std::ranges::any_of(branch, [](const expectation& each) { return reader_in(each).empty(); })) return "";
        }
        return reader_in(choice->branches.front().front());
    }
    if (const auto* taken = promise.as<expected::of_samples>()) return taken->reader;
    const auto* told = promise.as<expected::reports>();
    const std::set modelled{event_kind::sample, event_kind::disposed, event_kind::no_writers};
    return told != nullptr && modelled.contains(told->event) && told->when == mark_side::after_mark ? told->entity : "";
}

std::vector<test_case> built_in_dds_cases() {
    std::vector<test_case> cases;
    for (const auto& file : built_in_xml_suites()) {
        for (const auto& each : file.cases) cases.push_back(each.make({}));
    }
    for (const auto& each : generated_suites().at("matrix")().cases) cases.push_back(each.make({}));
    std::erase_if(cases, [](const test_case& each) {
        return each.transport != transport_kind::dds || each.measures || each.security;
    });
    return cases;
}

TEST(standard_model, allows_only_what_passes_each_built_in_case_that_it_covers) {
    int covered = 0;
    for (const auto& subject : built_in_dds_cases()) {
        const auto followed = allowed_for(subject);
        const auto* allowed = std::get_if<allowed_results>(&followed);
        bool is_checked = false;
        for (const auto& promise : allowed == nullptr ? std::vector<expectation>() : subject.expectations) {
            const auto reader = reader_in(promise);
            if (reader.empty()) continue;
            is_checked = true;
            ASSERT_FALSE(allowed->results.at(reader).empty()) << subject.name;
            for (const auto& each : allowed->results.at(reader)) {
                const auto found = check_all({promise}, subject, history_of_result(subject, *allowed, reader, each));
                if (found.empty()) continue;
                ADD_FAILURE() << subject.suite << " " << subject.name << ": " << found.front();
                break;
            }
        }
        covered += is_checked ? 1 : 0;
    }
    RecordProperty("covered", covered);
    EXPECT_GE(covered, 65);
}

TEST(standard_model, decides_each_match_as_the_built_in_cases_do) {
    using enum match_verdict::kind;
    int decided = 0;
    for (const auto& subject : built_in_dds_cases()) {
        if (!subject.steps<action::set>().empty()) continue;
        for (const auto& promise : subject.expectations) {
            const auto* pair = promise.as<expected::of_match>();
            if (pair == nullptr) continue;
            const auto verdict =
                decide_match(subject.endpoint_named(pair->writer).spec, subject.endpoint_named(pair->reader).spec);
            if (verdict.is == open) continue;
            ++decided;
            EXPECT_EQ(verdict.is, promise.is<expected::matched>()    ? matched
                                  : promise.is<expected::no_match>() ? apart
                                                                     : incompatible)
                << subject.name << ": " << describe(promise, subject);
        }
    }
    RecordProperty("decided", decided);
    EXPECT_GE(decided, 10'000);
}

/// What `reader` may take. Unset if the model does not cover the case.
std::optional<takings> may_take(const std::string& ends, const std::string& steps) {
    const auto followed = allowed_for(case_of(ends + "<steps>" + steps + "</steps><expect><matched/></expect>"));
    const auto* allowed = std::get_if<allowed_results>(&followed);
    if (allowed == nullptr) return std::nullopt;
    takings all;
    for (const auto& each : allowed->results.at("reader")) {
        std::vector<std::int64_t> numbers;
        numbers.reserve(each.taken.size());
        for (const auto index : each.taken) numbers.push_back(allowed->changes[index].number);
        all.insert(numbers);
    }
    return all;
}

constexpr auto keeping_all = "<writer history='keep_all'/><reader history='keep_all'/>";

TEST(standard_model, owes_a_sample_only_once_it_is_acknowledged) {
    EXPECT_EQ(may_take(keeping_all, "<prime/><write count='2'/>"), (takings{{}, {1}, {1, 2}}));
    EXPECT_EQ(may_take(keeping_all, "<prime/><write count='2'/><wait_for_acks/>"), (takings{{1, 2}}));
}

TEST(standard_model, lets_a_volatile_reader_miss_only_the_first_samples) {
    EXPECT_EQ(may_take(keeping_all, "<write count='2'/><wait_for_acks/>"), (takings{{}, {2}, {1, 2}}));
}

TEST(standard_model, lets_a_restarted_reader_miss_its_first_samples_although_its_forerunner_was_primed) {
    const std::string restart = "<prime/><kill entity='reader'/><respawn entity='reader'/>";
    EXPECT_EQ(may_take(keeping_all, restart + "<write count='2'/>"), (takings{{}, {1}, {2}, {1, 2}}));
}

TEST(standard_model, lets_a_shallow_history_replace_a_sample_at_either_end) {
    for (const auto* ends : {"<writer/><reader history='keep_all'/>", "<writer history='keep_all'/><reader/>"})
        EXPECT_EQ(may_take(ends, "<prime/><write count='2'/><wait_for_acks/>"), (takings{{2}, {1, 2}})) << ends;
}

TEST(standard_model, lets_best_effort_lose_but_not_reorder) {
    EXPECT_EQ(may_take("<writer history='keep_all'/><reader reliability='best_effort' history='keep_all'/>",
                       "<prime/><write count='2'/><wait_for_acks/>"),
              (takings{{}, {1}, {2}, {1, 2}}));
}

TEST(standard_model, leaves_a_tie_of_strengths_open) {
    const auto duel = [](const std::string& strength) {
        return may_take("<writer id='a' key='A' ownership='exclusive' strength='" + strength +
                            "'/><writer id='b' key='B' ownership='exclusive' strength='2'/><reader "
                            "ownership='exclusive' history='keep_all'/>",
                        "<prime/><write entity='a' key='K' number='1'/><wait_for_acks entity='a'/>"
                        "<write entity='b' key='K' number='2'/><wait_for_acks entity='b'/>");
    };
    EXPECT_EQ(duel("1"), (takings{{1, 2}}));
    EXPECT_EQ(duel("2"), (takings{{1}, {1, 2}}));
    EXPECT_EQ(duel("3"), (takings{{1}}));
}

TEST(standard_model, does_not_cover_what_is_illegal_or_might_never_end) {
    for (const auto* steps : {"<prime/><unregister key='NEW'/>", "<prime/><stall/><write/><await/>", "<write/><await/>",
                              "<prime/><kill entity='reader'/><write/><wait_for_acks/>"})
        EXPECT_EQ(may_take(keeping_all, steps), std::nullopt) << steps;
    EXPECT_EQ(may_take("<writer history='keep_all' max_samples_per_instance='1'/><reader/>", "<write count='2'/>"),
              std::nullopt);
}

}  // namespace
}  // namespace iop::standard
