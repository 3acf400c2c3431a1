#include <tinyxml2.h>

#include <algorithm>

#include "coordinator/reports/junit.hpp"
#include "tests/coordinator/reports/fixtures.hpp"

namespace iop {
namespace {

using enum outcome_kind;
using testing::HasSubstr;

TEST(junit, gives_each_outcome_its_element_and_count) {
    auto run = run_of({shapes_result(0, pass), shapes_result(1, fail, "lost"), shapes_result(2, error, "gone"),
                       shapes_result(3, unsupported, "lacks"), shapes_result(4, known_issue, "known")});
    run.strict = true;
    run.results[1].explanation = {{"expected", "all"}, {"log", "one\ntwo"}};
    const auto xml = junit_xml(run);
    EXPECT_THAT(xml, HasSubstr(R"(<testsuites name="dds-interop" tests="5" failures="1" errors="1" time="1.500">)"));
    EXPECT_THAT(xml, HasSubstr(R"(name="shapes.fastdds--cyclone" tests="5" failures="1" errors="1" skipped="2")"));
    EXPECT_THAT(xml, HasSubstr(R"(<testcase classname="shapes.fastdds--cyclone" name="Test_0" time="0.052"/>)"));
    EXPECT_THAT(xml, HasSubstr("message=\"lost\">lost\n  expected  all\n  log       one\n            two\n</failure>"));
    EXPECT_THAT(xml, HasSubstr(R"(<error type="error" message="gone">gone</error>)"));
    EXPECT_THAT(xml, HasSubstr(R"(<skipped type="unsupported" message="lacks">lacks</skipped>)"));
    EXPECT_THAT(xml, HasSubstr(R"(<skipped type="known-issue" message="known">known</skipped>)"));
}

TEST(junit, discloses_versions_settings_parameters_and_workarounds) {
    auto run = run_of({shapes_result(0, pass)});
    run.clients[0].settings = {{"heartbeat", "50ms"}};
    run.parameters = {{"timeout", "5"}};
    run.results[0].workarounds = {"twin type"};
    const auto xml = junit_xml(run);
    EXPECT_THAT(xml, HasSubstr(R"(name="receiver.version" value="0.10.2")"));
    EXPECT_THAT(xml, HasSubstr(R"(name="sender.setting.heartbeat" value="50ms")"));
    EXPECT_THAT(xml, HasSubstr(R"(name="parameter.timeout" value="5")"));
    EXPECT_THAT(xml, HasSubstr("<system-out>workaround: twin type</system-out>"));
}

TEST(junit, does_not_depend_on_what_finished_first) {
    auto run = run_of({shapes_result(0, pass), shapes_result(0, pass, "", "cyclone"), shapes_result(1, fail, "lost")});
    const auto forwards = junit_xml(run);
    std::ranges::reverse(run.results);
    EXPECT_EQ(junit_xml(run), forwards);
}

TEST(junit, keeps_names_unique_in_results_of_the_run_itself) {
    const auto xml = junit_xml(run_of({shapes_result(0, error, "a", "", ""), shapes_result(0, error, "b", "", "")}));
    EXPECT_THAT(xml, HasSubstr(R"(classname="shapes" name="Test_0" )"));
    EXPECT_THAT(xml, HasSubstr(R"x(classname="shapes" name="Test_0 (2)" )x"));
}

TEST(junit, leaves_out_details_and_then_folds_results_to_stay_within_its_size) {
    auto run = run_of({shapes_result(0, fail, "lost")});
    run.results[0].explanation = {{"expected", "all"}};
    run.clients[1].settings = {{"tuning", std::string(1000, 'x')}};
    for (int pair = 0; pair < 1000; ++pair) run.results.push_back(shapes_result(1, pass, "", std::to_string(pair)));
    ASSERT_GT(junit_xml(run).size(), 1'000'000);

    const auto terse = junit_xml(run, 100'000);
    EXPECT_LE(terse.size(), 100'000);
    EXPECT_THAT(terse, HasSubstr(R"(<testsuite name="shapes" tests="1001" failures="1")"));
    EXPECT_THAT(terse, HasSubstr(R"(classname="shapes.999--cyclone" name="Test_1")"));

    const auto few = junit_xml(run, 5000);
    EXPECT_LE(few.size(), 5000);
    EXPECT_THAT(few, HasSubstr(R"(classname="shapes" name="1000 more: pass" time="52.000")"));
    for (const auto& each : {terse, few}) EXPECT_THAT(each, HasSubstr("lost\n  expected  all\n</failure>"));
}

TEST(junit, keeps_a_peers_text_as_text) {
    const auto xml = junit_xml(run_of({shapes_result(0, fail, std::string("</failure>\"&\x1b\xff\0!", 16))}));
    tinyxml2::XMLDocument document;
    ASSERT_EQ(document.Parse(xml.c_str()), tinyxml2::XML_SUCCESS);
    const auto* failure = document.RootElement()->FirstChildElement()->LastChildElement()->FirstChildElement();
    EXPECT_STREQ(failure->Attribute("message"), "</failure>\"&\uFFFD\uFFFD\uFFFD!");
    EXPECT_STREQ(failure->GetText(), failure->Attribute("message"));
}

}  // namespace
}  // namespace iop
