#include <fmt/core.h>

#include "circuits/model/settings/impairment.hpp"
#include "tests/circuits/kept_promises.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using testing::HasSubstr;

test_case case_with_steps(const std::string& steps, const std::string& promises = "<received/>") {
    return case_of("<writer/><reader/><steps><stream/>" + steps + "</steps><expect><matched/>" + promises +
                   "</expect>");
}

TEST(lifecycle, refuses_a_step_that_its_process_or_participant_is_in_no_state_for) {
    for (const auto& [steps, complaint] :
         {std::pair("<respawn entity='writer'/>", "is alive"),
          {"<thaw entity='reader'/>", "is not frozen"},
          {"<freeze entity='reader'/><await/>", "is frozen"},
          {"<kill entity='writer'/><write/>", "has been killed"},
          {"<delete_participant entity='reader'/><await/>", "has been deleted"},
          {"<start_participant entity='writer'/>", "after an earlier step has used it"},
          {"<set entity='reader' strength='2'/>", "a reader has no 'strength'"},
          {"<set entity='writer'/>", "names no policy"},
          {"<impair network='los=1%'/>", "did you mean 'loss'"}}) {
        const std::string script = steps;
        EXPECT_THAT([&] { case_with_steps(script); }, refuses_with(complaint)) << steps;
    }
}

TEST(lifecycle, finds_a_step_or_a_bound_that_can_have_no_effect) {
    for (const auto& [subject, flaw] :
         {std::pair(case_with_steps("<impair network='mtu=500'/>"), "impairs nothing"),
          {case_with_steps("<impair network='burst=3'/>"), "without 'loss'"},
          {case_with_steps("<drop what='last_sample'/>"), "no last sample"},
          {case_with_steps("<set_filter parameters='1'/>"), "0 parameters"},
          {case_with_steps("<cut/>", "<in_time within='1s'/>"), "nothing brings about 'mended'"}})
        EXPECT_THAT(subject.flaws, testing::Contains(HasSubstr(flaw)));
}

TEST(lifecycle, does_not_pass_a_fault_that_hit_no_packet) {
    const auto subject = case_with_steps("<impair network='loss=1%'/><await/>");
    auto observed = history_that_keeps(subject);
    for (auto& [role, counts] : observed.links) counts.lost = 0;
    EXPECT_EQ(verdict_on(subject, observed).outcome, outcome_kind::error);
}

TEST(network, excuses_only_a_case_that_assumes_a_clean_link) {
    for (const std::string reliability : {"reliable", "best_effort"}) {
        const auto qos = " history='keep_all' reliability='" + reliability + "'/>";
        auto subject =
            case_of(fmt::format("<writer{0}<reader{0}<expect><matched/><delivered count='3'/></expect>", qos));
        subject.network = "loss=10%";
        auto observed = history_that_keeps(subject);
        observed.observations.pop_back();
        EXPECT_EQ(verdict_on(subject, observed).outcome,
                  reliability == "reliable" ? outcome_kind::fail : outcome_kind::unsupported);
    }
}

TEST(network, is_read_as_people_type_it) {
    EXPECT_EQ(parse_impairment(" Loss = 2.5 % , DELAY=20 ms,rate=10 Mbit/s"),
              (impairment{.loss = 0.025, .delay = 20ms, .rate = 10'000'000}));
    EXPECT_EQ(parse_impairment("satellite,loss=0").loss, 0);
    for (const auto* text :
         {"loss=10", "loss=101%", "loss=nan%", "loss", "wifi", "delay=infinite", "rate=1MB", "mtu=1"})
        EXPECT_THROW(parse_impairment(text), input_error) << text;
}

}  // namespace
}  // namespace iop
