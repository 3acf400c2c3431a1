#include <gmock/gmock.h>

#include "control/protocol/role_wire.hpp"
#include "tests/coordinator/engine/fake_lab.hpp"

namespace iop {
namespace {

using testing::_;
using testing::Each;
using testing::Pair;

class observed_hosts : public testing::Test {
  protected:
    observed_hosts() { lab.settings.expected = 2; }

    /// Makes `b` add `headers` to its answers to requests of `type`.
    void add_to_replies(control_type type, const header_map& headers) {
        b.tamper = [type, headers](const control_message& request, control_message& reply) {
            if (request.type == type && request.text(header::test_name) != "path_check")
                reply.headers.insert(headers.begin(), headers.end());
            return true;
        };
    }

    const trial& trial_of(const std::string& sender, const std::string& receiver) {
        return *std::ranges::find_if(
            lab.trials, [&](const trial& each) { return each.sender == sender && each.receiver == receiver; });
    }

    fake_lab lab{{"type='Keyless'"}};
    fake_client& a = lab.add_client("a");
    fake_client& b = lab.add_client("b");
};

TEST_F(observed_hosts, keeps_what_each_host_reports_and_skips_what_it_does_not_know) {
    add_to_replies(control_type::status_request,
                   {{header::host, std::string(R"({"counted":{"receive_drops":7},"from_the_future":1})")},
                    {header::client_time, std::int64_t{clock_time(2000s).count()}}});
    lab.run_for(1s);
    EXPECT_EQ(trial_of("b", "b").host.reports.at("b").counted.receive_drops, 7);
    EXPECT_GT(trial_of("a", "b").host.clock_leads.at("b"), 999s);
    EXPECT_TRUE(trial_of("a", "a").host.empty());
}

TEST_F(observed_hosts, notes_a_round_that_had_to_be_asked_for_again_but_not_one_that_took_long) {
    for (auto* each : {&a, &b}) {
        each->tamper = [worked = each == &a ? 0 : 1900, lost = std::set<std::string>()](
                           const control_message& request, control_message& reply) mutable {
            reply.headers[header::worked] = std::int64_t{worked};
            return request.type != control_type::start || !lost.insert(request.correlation_id).second;
        };
    }
    lab.run_for(60s);
    EXPECT_THAT(find_starvation(trial_of("a", "a").stalls),
                testing::Optional(testing::HasSubstr("and 'a' were held up")));
    EXPECT_EQ(find_starvation(trial_of("b", "b").stalls), std::nullopt);
}

TEST_F(observed_hosts, does_not_hold_a_frozen_broker_against_the_clients) {
    lab.run_for(100ms);
    ASSERT_FALSE(lab.engine->is_finished());
    lab.is_broker_frozen = true;
    lab.run_for(50s);
    EXPECT_GT(lab.engine->broker_silence(), 49s);
    lab.is_broker_frozen = false;
    lab.run_for(5s);
    EXPECT_THAT(lab.warnings, testing::IsEmpty());
    EXPECT_THAT(lab.outcomes, testing::AllOf(testing::SizeIs(4), Each(Pair(_, "pass"))));
}

TEST_F(observed_hosts, gives_up_clients_that_all_fall_silent_while_the_broker_works) {
    lab.run_for(100ms);
    a.tamper = b.tamper = [](auto&, auto&) { return false; };
    lab.run_for(13s);
    EXPECT_THAT(lab.warnings, testing::AllOf(testing::SizeIs(2), Each(testing::HasSubstr("was silent"))));
}

}  // namespace
}  // namespace iop
