#include "circuits/exploring/causes.hpp"

#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

test_case with_ends(const std::string& ends) { return case_of(ends + "<expect><matched/><received/></expect>"); }

TEST(symptoms, leave_out_what_follows_from_a_failed_call_or_a_wrong_match) {
    EXPECT_THAT(symptoms_of({{"reader2.no-samples"}, {"reader1.missing-samples"}, {"reader1.no-disposed"}}),
                ElementsAre("missing-samples", "no-disposed"));
    EXPECT_THAT(symptoms_of({{"writer.no-match"}, {"reader.no-samples"}}), ElementsAre("no-match"));
    EXPECT_THAT(symptoms_of({{"writer.no-match"}, {"writer.operation-failed"}}), ElementsAre("operation-failed"));
}

TEST(symptoms, blame_the_wait_for_an_entity_that_it_kept_from_being_created) {
    history observed{.observations = {saw("reader", event_kind::created), ran_out("reader", "unmatched")}};
    EXPECT_THAT(symptoms_of({{"writer.no-match"}}, observed), ElementsAre("timed-out"));
    observed.observations.push_back(saw("writer", event_kind::created));
    EXPECT_THAT(symptoms_of({{"writer.no-match"}}, observed), ElementsAre("no-match"));
}

TEST(a_signature, explains_the_same_symptom_in_a_case_with_all_its_traits) {
    const signature cause("extra-samples", with_ends("<writer/><reader time_based_filter='10min'/>"));
    const auto larger = with_ends("<writer depth='3'/><reader time_based_filter='2h'/>");
    EXPECT_TRUE(cause.explains({"extra-samples", larger}));
    EXPECT_FALSE(cause.explains({"missing-samples", larger}));
    EXPECT_FALSE(cause.explains({"extra-samples", with_ends("<writer depth='3'/><reader/>")}));
}

TEST(known_defects, need_their_library_their_circumstances_and_a_kindred_symptom) {
    const auto known = read_known_issues(parse_xml(
        "<known_issues version='1'><issue id='unfiltered' when='reader.time_based_filter=*'><reason>r</reason>"
        "<evidence>e</evidence><failure suite='qos' cases='X' receiver='acme' findings='reader.excess-sample'/>"
        "</issue></known_issues>",
        "known.xml"));
    const client_info acme{.implementation = "acme", .version = "1"};
    const client_info other{.implementation = "other", .version = "1"};
    const auto filtered = with_ends("<writer/><reader time_based_filter='2h'/>");
    const known_defects of_acme(known, other, acme);
    EXPECT_THAT(of_acme.lurking_in(filtered), ElementsAre("unfiltered"));
    EXPECT_THAT(of_acme.behind("wrong-samples", filtered, {}), ElementsAre("unfiltered"));
    EXPECT_THAT(of_acme.behind("crashed", filtered, {}), IsEmpty());
    EXPECT_THAT(of_acme.behind("wrong-samples", with_ends("<writer/><reader/>"), {}), IsEmpty());
    EXPECT_THAT(known_defects(known, acme, other).behind("wrong-samples", filtered, {}), IsEmpty());
}

}  // namespace
}  // namespace iop
