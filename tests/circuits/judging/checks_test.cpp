#include "circuits/judging/checks/checks.hpp"

#include "circuits/judging/checks/sample_checks.hpp"
#include "circuits/judging/judge.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

reader_history took(std::vector<std::int64_t> numbers) { return {.reader = "reader", .numbers = std::move(numbers)}; }

TEST(check_lossless, may_start_anywhere) { EXPECT_THAT(check_lossless(took({7, 8, 9}), 3), IsEmpty()); }

TEST(check_lossless, names_the_missing_sample) {
    EXPECT_THAT(check_lossless(took({1, 2, 4}), 3), ElementsAre(says("sample 3 never arrived")));
}

TEST(check_lossless, tells_a_late_sample_from_a_lost_one) {
    EXPECT_THAT(check_lossless(took({1, 3, 2}), 3), ElementsAre(says("sample 2 came out of order")));
}

TEST(check_lossless, reports_every_discrepancy) {
    EXPECT_THAT(check_lossless(took({1, 1, 5}), 4),
                ElementsAre(has_code("reader.repeated"), says("took 3 of 4"), says("sample 2 and 2 others never")));
}

TEST(check_increasing, allows_gaps_but_no_repeat) {
    EXPECT_THAT(check_increasing(took({1, 5, 9}), 3), IsEmpty());
    EXPECT_THAT(check_increasing(took({1, 5, 5}), 3), ElementsAre(has_code("reader.repeated")));
}

test_case delivery() { return case_of("<writer/><reader/><expect><matched/><received/></expect>"); }

history delivered() {
    return {{saw("writer", event_kind::matched), saw("reader", event_kind::matched), wrote("writer", "BLUE", 1, 3),
             sample("reader", "BLUE", 2)}};
}

TEST(check_case, fails_a_sample_that_nobody_wrote) {
    auto observed = delivered();
    observed.observations.push_back(sample("reader", "BLUE", 4));
    EXPECT_THAT(check_case(delivery(), observed), ElementsAre(has_code("reader.invented")));
}

TEST(check_case, finds_the_same_for_a_late_report_as_for_none) {
    const auto subject = case_of(
        "<writer/><reader/><steps><await entity='reader' event='not_alive' within='1s'/></steps>"
        "<expect><reports entity='reader' event='not_alive'/></expect>");
    history observed{{ran_out("reader", "not_alive")}};
    EXPECT_THAT(check_case(subject, observed), ElementsAre(has_code("reader.no-not_alive")));
    observed.observations.push_back(saw("reader", event_kind::not_alive));
    EXPECT_THAT(check_case(subject, observed), ElementsAre(has_code("reader.no-not_alive")));
}

TEST(check_case, fails_a_script_that_was_cut_short) {
    auto observed = delivered();
    observed.observations.push_back(ran_out("reader", "decided"));
    EXPECT_THAT(check_case(delivery(), observed), ElementsAre(has_code("reader.timed-out")));
}

TEST(check_case, counts_samples_from_the_last_mark) {
    auto observed = delivered();
    observed.observations.push_back(saw("reader", event_kind::marked));
    EXPECT_THAT(check_case(delivery(), observed), ElementsAre(has_code("reader.no-samples")));
}

TEST(check_case, reports_a_refusal_alone) {
    EXPECT_THAT(
        check_case(delivery(),
                   {{{.entity = "writer", .event = event_kind::refused, .details = seen::note{"Bad Parameter"}}}}),
        ElementsAre(says("refused to create writer: Bad Parameter")));
}

TEST(judge, makes_silence_without_a_witness_an_error) {
    const auto subject = case_of("<writer topic='A'/><reader topic='B'/><expect><no_match/></expect>");
    const auto judged = verdict_on(subject, {{saw("reader", event_kind::created), wrote("writer", "BLUE", 1, 1)}});
    EXPECT_EQ(judged.outcome, outcome_kind::error);
    EXPECT_THAT(judged.reason, HasSubstr("witness circuit did not deliver"));
}

TEST(judge, maps_each_fault_to_its_outcome) {
    for (const auto& [kind, outcome] : {std::pair{fault_kind::crashed, outcome_kind::fail},
                                        {fault_kind::hung, outcome_kind::fail},
                                        {fault_kind::ignored_invite, outcome_kind::fail},
                                        {fault_kind::error, outcome_kind::error},
                                        {fault_kind::declined, outcome_kind::unsupported}}) {
        auto observed = delivered();
        observed.faults.push_back({kind, "sender", "because"});
        const auto judged = verdict_on(delivery(), observed);
        EXPECT_EQ(judged.outcome, outcome) << name_of(kind);
        EXPECT_EQ(judged.reason, "because");
    }
}

class known_issue : public testing::Test {
  protected:
    verdict judged(const history& observed) { return verdict_on(delivery(), observed, {&known}); }

    known_failure known{.issue = "deaf", .reason = "It hears nothing.", .findings = {"reader.no-samples"}};
    history deaf{{saw("writer", event_kind::matched), saw("reader", event_kind::matched)}};
};

TEST_F(known_issue, excuses_exactly_its_finding) {
    EXPECT_EQ(judged(deaf).outcome, outcome_kind::known_issue);
    EXPECT_EQ(judged(deaf).reason, "deaf: It hears nothing.");
}

TEST_F(known_issue, does_not_excuse_a_further_finding) {
    deaf.observations.pop_back();
    EXPECT_EQ(judged(deaf).outcome, outcome_kind::fail);
    EXPECT_EQ(judged(deaf).reason, "reader matched 0 of 1 writer");
    known.maybe = {"reader.no-match"};
    EXPECT_EQ(judged(deaf).outcome, outcome_kind::known_issue);
}

TEST_F(known_issue, does_not_excuse_an_error) {
    deaf.faults.push_back({.text = "the client died"});
    EXPECT_EQ(judged(deaf).outcome, outcome_kind::error);
}

TEST_F(known_issue, fails_when_the_case_passes_unless_intermittent) {
    EXPECT_EQ(judged(delivered()).outcome, outcome_kind::fail);
    EXPECT_THAT(judged(delivered()).reason, HasSubstr("no longer occurs"));
    known.intermittent = true;
    EXPECT_EQ(judged(delivered()).outcome, outcome_kind::pass);
    EXPECT_EQ(judged(deaf).outcome, outcome_kind::known_issue);
}

TEST(library_pattern, includes_both_ends_of_its_range) {
    library_pattern pattern;
    read_text("fastdds 2.6..2.14", pattern);
    for (const auto* version : {"2.6.0", "2.9.1+ds", "2.14.7"}) {
        EXPECT_TRUE(pattern.matches({.implementation = "fastdds", .version = version})) << version;
    }
    for (const auto* version : {"2.5.9", "2.15.0", "3.1.2", ""}) {
        EXPECT_FALSE(pattern.matches({.implementation = "fastdds", .version = version})) << version;
    }
    EXPECT_FALSE(pattern.matches({.implementation = "cyclone", .version = "2.9.1"}));
}

TEST(read_known_issues, demands_evidence) {
    const auto root =
        parse_xml("<known_issues version='1'>\n<issue id='x'><reason>r</reason></issue></known_issues>", "k.xml");
    EXPECT_THAT([&] { read_known_issues(root); }, refuses_with("k.xml:2: a known issue needs its <evidence>"));
}

TEST(in_time, allows_a_status_that_another_clock_puts_just_before_its_cause) {
    const auto measured = [](event_kind event, duration lead) {
        auto cause = saw("reader", event_kind::changed);
        cause.at = lead;
        const expected::in_time promise{.entity = "writer", .event = event, .after = event_kind::changed};
        return promise.measure({{saw("writer", event), cause}});
    };
    EXPECT_EQ(measured(event_kind::unmatched, 50us), 0s);
    EXPECT_EQ(measured(event_kind::unmatched, 50ms), std::nullopt);
    EXPECT_EQ(measured(event_kind::sample, 50us), std::nullopt);
}

TEST(thinned, fails_a_gap_that_is_too_short) {
    const auto subject = case_of("<writer/><reader/><expect><thinned count='2' gap='4'/></expect>");
    const auto outcome_with = [&](std::int64_t second) {
        return verdict_on(subject, {{wrote("writer", "BLUE", 1, 9), sample("reader", "BLUE", 1),
                                     sample("reader", "BLUE", second)}})
            .outcome;
    };
    EXPECT_EQ(outcome_with(6), outcome_kind::pass);
    EXPECT_EQ(outcome_with(5), outcome_kind::fail);
}

TEST(either, holds_when_any_one_branch_does) {
    const auto subject = case_of(
        "<writer/><reader/><steps><write count='3'/></steps><expect><either><took numbers='1-3'/>"
        "<all><took numbers='3'/><reports entity='reader' event='sample_lost'/></all></either></expect>");
    const auto outcome_of = [&](std::vector<observation> seen) {
        seen.push_back(wrote("writer", "BLUE", 1, 3));
        return verdict_on(subject, {seen}).outcome;
    };
    const auto third = sample("reader", "BLUE", 3);
    EXPECT_EQ(outcome_of({sample("reader", "BLUE", 1), sample("reader", "BLUE", 2), third}), outcome_kind::pass);
    EXPECT_EQ(outcome_of({third, saw("reader", event_kind::sample_lost)}), outcome_kind::pass);
    EXPECT_EQ(outcome_of({third}), outcome_kind::fail);
}

}  // namespace
}  // namespace iop
