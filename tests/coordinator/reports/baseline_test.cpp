#include "coordinator/reports/comparing/baseline.hpp"

#include "tests/coordinator/reports/fixtures.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

result failure(const std::string& reason = "it was lost") {
    auto failed = shapes_result(0, outcome_kind::fail, reason);
    failed.judged.found = {{"reader.lost"}};
    return failed;
}

std::vector<known_failure> drafted(const run_summary& run) {
    return read_known_issues(parse_xml(draft_baseline(run).xml, "draft"));
}

TEST(draft_baseline, names_a_vendor_whatever_its_spelling) {
    auto run = run_of({failure("<b> & \x01")});
    run.clients.front() = {.name = "fastdds", .implementation = "OpenDDS", .version = "3.28.1-dev"};
    const auto entry = drafted(run).at(0);
    EXPECT_TRUE(entry.applies_to("shapes", "Test_0", run.clients.front(), run.clients.back()));
    EXPECT_FALSE(entry.applies_to("shapes", "Test_0", run.clients.back(), run.clients.front()));
    EXPECT_FALSE(entry.applies_to("qos", "Test_0", run.clients.front(), run.clients.back()));
    auto anywhere = entry;
    anywhere.suite = "*";
    EXPECT_TRUE(anywhere.applies_to("qos", "Test_0", run.clients.front(), run.clients.back()));
    EXPECT_FALSE(entry.intermittent);
    EXPECT_THAT(entry.reason, HasSubstr("<b> &"));
}

TEST(draft_baseline, does_not_fail_a_client_of_the_same_library_that_passed) {
    auto run = run_of({failure(), shapes_result(0, outcome_kind::pass, "", "tuned")});
    run.clients.push_back({.name = "tuned", .implementation = "fastdds", .version = "2.9.1"});
    EXPECT_TRUE(drafted(run).at(0).intermittent);
}

TEST(draft_baseline, leaves_out_errors) {
    const auto run = run_of({shapes_result(0, outcome_kind::error, "no path")});
    EXPECT_TRUE(drafted(run).empty());
    EXPECT_THAT(draft_baseline(run).left_out, ElementsAre(HasSubstr("an error is never a known issue")));
}

}  // namespace
}  // namespace iop
