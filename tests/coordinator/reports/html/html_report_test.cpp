#include "coordinator/reports/html/html_report.hpp"

#include <algorithm>
#include <limits>

#include "coordinator/reports/html/end_settings.hpp"
#include "coordinator/reports/html/features.hpp"
#include "coordinator/reports/html/result_details.hpp"
#include "coordinator/reports/html/timeline.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using namespace testing;

constexpr auto data_flows = "<expect><matched/><received/></expect>";
constexpr auto all_arrives = "<expect><matched/><delivered count='5'/></expect>";

std::size_t occurrences(const std::string& text, const std::string& part) {
    std::size_t count = 0;
    for (auto at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
    return count;
}

result result_with(const std::string& text, const std::string& sender) {
    result made{.suite = text,
                .name = text,
                .sender = sender,
                .receiver = "b",
                .judged = {outcome_kind::fail, text, {{text, text}}},
                .workarounds = {text},
                .rerun = text,
                .captures = {text}};
    auto subject = case_of(std::string("<writer/><reader/>") + data_flows);
    subject.title = subject.rule = subject.endpoints.at(1).spec.filter = text;
    const known_failure known{.issue = text, .reason = text, .evidence = text};
    made.details =
        details_of(made, subject, {.observations = {sample("reader", text, 1)}, .logs = {{text, text}}}, {&known});
    return made;
}

TEST(json_string, leaves_nothing_that_html_or_json_would_act_on) {
    EXPECT_EQ(json_string("</script><!--\"\\\n\t"), R"("\u003c/script>\u003c!--\"\\\n\t")");
    EXPECT_EQ(json_string(std::string("a\0\r\x1b\xff", 5) + "é"), "\"a\uFFFD\uFFFD\uFFFD\uFFFDé\"");
}

TEST(json_number, is_null_where_json_has_no_number) {
    EXPECT_EQ(json_number(99.99), "99.99");
    EXPECT_EQ(json_number(std::numeric_limits<double>::infinity()), "null");
}

TEST(html_report, takes_no_markup_from_a_run) {
    const std::string markup = "</script><!--<b>";
    const auto page = html_report({.run_id = markup,
                                   .clients = {{.name = "b", .version = markup, .settings = {{markup, markup}}}},
                                   .parameters = {{markup, markup}},
                                   .warnings = {markup},
                                   .results = {result_with(markup, markup)}});
    EXPECT_EQ(occurrences(page, "<"), occurrences(html_report({}), "<"));
    EXPECT_THAT(page, HasSubstr(json_string(markup)));
}

TEST(html_report, does_not_depend_on_what_finished_first) {
    run_summary run{.results = {result_with("one", "a"), result_with("two", "b")}};
    const auto page = html_report(run);
    std::ranges::reverse(run.results);
    EXPECT_TRUE(html_report(run) == page);
}

TEST(html_report, holds_what_results_share_once) {
    const auto size_with = [](std::initializer_list<const char*> senders) {
        run_summary run;
        for (const auto* each : senders) run.results.push_back(result_with(std::string(1000, 'x'), each));
        return html_report(run).size();
    };
    EXPECT_LT(size_with({"a", "b"}) - size_with({"a"}), 150U);
}

string_map writer_conflicts(const std::string& content) {
    const auto subject = case_of(content);
    return conflicts_of(subject.endpoint_named("writer"), subject);
}

TEST(conflicts_of, marks_the_setting_at_fault_on_both_ends) {
    const auto subject = case_of(
        "<writer liveliness='manual_by_topic' lease='2s' durability='transient_local'/><reader lease='1s'/>"
        "<expect><incompatible policy='liveliness'/></expect>");
    for (const auto* id : {"writer", "reader"}) {
        EXPECT_THAT(conflicts_of(subject.endpoint_named(id), subject), ElementsAre(Pair("lease", "LIVELINESS")));
    }
}

TEST(conflicts_of, leaves_a_stronger_offer_unmarked) {
    EXPECT_THAT(writer_conflicts(std::string("<writer/><reader reliability='best_effort'/>") + data_flows), IsEmpty());
}

TEST(conflicts_of, marks_a_difference_only_where_it_keeps_the_ends_apart) {
    const std::string ends = "<writer partition='a*'/><reader partition='ab'/>";
    EXPECT_THAT(writer_conflicts(ends + data_flows), IsEmpty());
    EXPECT_THAT(writer_conflicts(ends + "<expect><no_match/></expect>"), ElementsAre(Pair("partition", "")));
}

std::vector<std::string> features_in(const std::string& ends, const std::string& expect = data_flows) {
    std::vector<std::string> names;
    for (const auto& [group, name] : features_of(case_of(ends + expect))) names.push_back(name);
    return names;
}

TEST(features_of, follows_the_settings_of_a_case) {
    EXPECT_THAT(features_in("<writer/><reader/>"), ElementsAre("Reliable delivery"));
    EXPECT_THAT(features_in("<writer bytes='1M'/><reader/>"), ElementsAre("Samples of 64 KiB and more"));
    EXPECT_THAT(features_in("<writer lifespan='9s' partition='a*'/><reader partition='ab'/>"),
                ElementsAre("LIFESPAN", "PARTITION wildcards"));
    EXPECT_THAT(
        features_in("<writer type='AppendableAppended' type_name='T'/><reader type='AppendableBase' type_name='T'/>"),
        ElementsAre("Assignable appendable types, XCDR1"));
}

TEST(features_of, does_not_blame_a_type_for_a_policy_or_delivery_for_a_type) {
    EXPECT_THAT(features_in("<writer type='Keyless' lifespan='9s'/><reader type='Keyless'/>"), ElementsAre("LIFESPAN"));
    const std::string bare = " qos='library_default'/>";
    EXPECT_THAT(features_in("<writer" + bare + "<reader" + bare),
                ElementsAre("Appendable types, in each library's own encoding"));
}

TEST(features_of, leaves_out_what_a_case_only_builds_on) {
    const std::string ends = "<writer durability='transient_local'/><reader durability='transient_local'";
    EXPECT_THAT(features_in(ends + "/>", all_arrives), ElementsAre("DURABILITY transient_local"));
    EXPECT_THAT(features_in(ends + " key_filter='BLUE'/>", all_arrives), ElementsAre("Content filter on the key"));
}

TEST(features_of, does_not_take_a_match_for_evidence_that_a_policy_works) {
    const std::string writer = "<writer durability='persistent'/>";
    EXPECT_THAT(features_in(writer + "<reader durability='transient'/>"),
                ElementsAre("Compatible DURABILITY transient"));
    EXPECT_THAT(features_in(writer + "<reader/>", all_arrives), ElementsAre("An offer stronger than the request"));
}

TEST(features_of, does_not_take_a_refusal_for_evidence_that_a_policy_works) {
    EXPECT_THAT(
        features_in("<writer ownership='exclusive'/><reader/>", "<expect><incompatible policy='ownership'/></expect>"),
        ElementsAre("Incompatible OWNERSHIP"));
    EXPECT_THAT(features_in("<writer domain='1'/><reader domain='2'/>", "<expect><no_match/></expect>"),
                ElementsAre("Different domains"));
}

TEST(timeline_of, folds_a_run_of_samples_and_shows_its_gaps) {
    history observed{.observations = {saw("reader", event_kind::matched)}};
    for (int number = 1; number <= 500; ++number) {
        if (number != 7) observed.observations.emplace_back(sample("reader", "BLUE", number)).at = number * 1ms;
    }
    const auto timeline = timeline_of(observed);
    ASSERT_THAT(timeline, ElementsAre(Field(&moment::text, "matched"),
                                      Field(&moment::text, "took 499 samples: BLUE 1–6, 8–500")));
    EXPECT_EQ(timeline[1].at, 1ms);
    EXPECT_EQ(timeline[1].span, 499ms);
}

TEST(timeline_of, keeps_both_ends_of_a_lane_that_does_not_fold) {
    history observed;
    for (int number = 1; number <= 500; ++number) {
        observed.observations.push_back(saw("reader", event_kind::sample_lost));
        observed.observations.push_back(sample("reader", "BLUE", number));
    }
    const auto timeline = timeline_of(observed);
    EXPECT_EQ(timeline.size(), max_moments_per_lane);
    EXPECT_THAT(timeline, Contains(Field(&moment::text, StartsWith("953 more observations"))));
    EXPECT_EQ(timeline.back().text, "took 1 sample: BLUE 500");
}

}  // namespace
}  // namespace iop
