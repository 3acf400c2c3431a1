#include "circuits/judging/checks/checks.hpp"
#include "circuits/judging/describe.hpp"
#include "circuits/judging/judge.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

observation of_guid(observation seen, const std::string& guid) {
    seen.set_guid(guid);
    return seen;
}

/// Each entity's GUID is its name in capitals.
history with_identities(std::vector<observation> seen) {
    for (const auto& [id, guid] : {std::pair("a", "A"), {"b", "B"}, {"reader", "READER"}})
        seen.insert(seen.begin(), of_guid(saw(id, event_kind::created), guid));
    return {seen};
}

test_case two_writers(const std::string& promises) {
    return case_of(
        "<writer id='a'/><writer id='b' process='b'/><reader/><steps><write entity='a, b'/></steps><expect>" +
        promises + "</expect>");
}

TEST(matches, are_told_apart_by_their_guid) {
    const auto subject = two_writers("<matched writer='a'/><incompatible writer='b' policy='reliability'/>");
    const auto found_with = [&](const std::string& guid) {
        return check_case(
            subject, with_identities({of_guid(saw("a", event_kind::matched), "READER"),
                                      of_guid(saw("reader", event_kind::matched), guid),
                                      blamed("b", policy_id::reliability), blamed("reader", policy_id::reliability)}));
    };
    EXPECT_THAT(found_with("A"), IsEmpty());
    EXPECT_THAT(found_with("B"), ElementsAre(says("reader matched b but not a"), says("b, which it must not")));
}

TEST(samples, are_traced_by_their_guid) {
    const auto found_with = [](const std::string& guid) {
        return check_case(two_writers("<received from='a'/>"),
                          with_identities({wrote("a", "BLUE", 1, 1), wrote("b", "BLUE", 1, 1),
                                           of_guid(sample("reader", "BLUE", 1), guid)}));
    };
    EXPECT_THAT(found_with("A"), IsEmpty());
    EXPECT_THAT(found_with("B"), ElementsAre(has_code("reader.no-samples")));
}

TEST(samples, that_either_writer_may_have_sent_prove_nothing) {
    const history observed{{wrote("a", "BLUE", 1, 1), wrote("b", "BLUE", 1, 1), sample("reader", "BLUE", 1)}};
    EXPECT_EQ(verdict_on(two_writers("<received from='a'/>"), observed).outcome, outcome_kind::error);
}

TEST(waits, an_optional_one_does_not_excuse_a_required_one) {
    const auto subject = case_of(
        "<writer/><reader/><steps><write/><await entity='reader' event='sample_lost' optional='true'/>"
        "<await entity='reader' event='sample_lost'/></steps><expect><matched/></expect>");
    history observed{
        {saw("writer", event_kind::matched), saw("reader", event_kind::matched), ran_out("reader", "sample_lost")}};
    EXPECT_THAT(check_case(subject, observed), IsEmpty());
    observed.observations.push_back(ran_out("reader", "sample_lost"));
    EXPECT_THAT(check_case(subject, observed), ElementsAre(has_code("reader.timed-out")));
}

class priming : public testing::Test {
  protected:
    void add(std::vector<observation> more) { std::ranges::move(more, std::back_inserter(observed.observations)); }

    test_case subject = case_of(
        "<writer/><reader/><steps><prime/><write/><await/></steps><expect><matched/><took numbers='1'/></expect>");
    history observed{
        {saw("writer", event_kind::matched), saw("reader", event_kind::matched), wrote("writer", "BLUE", -1, -1)}};
    observation primer = sample("reader", "BLUE", primer_number);
};

TEST_F(priming, leaves_no_trace_even_when_a_primer_comes_after_the_mark) {
    add({primer, saw("writer", event_kind::acknowledged), saw("reader", event_kind::marked),
         saw("writer", event_kind::marked), primer, primer, wrote("writer", "BLUE", 1, 1),
         sample("reader", "BLUE", 1)});
    EXPECT_THAT(check_case(subject, observed), IsEmpty());
    EXPECT_THAT(describe_observations("reader", subject, observed), Not(HasSubstr("-1")));
}

TEST_F(priming, that_no_reader_hears_is_a_finding_of_its_own) {
    add({ran_out("reader", "sample")});
    EXPECT_THAT(check_case(subject, observed), ElementsAre(has_code("writer.prime-failed")));
    EXPECT_EQ(verdict_on(subject, observed).outcome, outcome_kind::fail);
}

TEST_F(priming, whose_wait_for_acknowledgements_fails_does_not_blame_the_reader) {
    add({primer, primer, {.entity = "writer", .event = event_kind::unacknowledged, .details = seen::note{"ERROR"}}});
    const auto judged = verdict_on(subject, observed);
    EXPECT_EQ(judged.outcome, outcome_kind::error);
    EXPECT_THAT(judged.found, ElementsAre(has_code("writer.prime-failed")));
}

TEST_F(priming, after_a_missing_match_names_that) {
    observed.observations.erase(observed.observations.begin() + 1);
    add({ran_out("reader", "sample")});
    EXPECT_THAT(check_case(subject, observed), Contains(has_code("reader.no-match")));
}

}  // namespace
}  // namespace iop
