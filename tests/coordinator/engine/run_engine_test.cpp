#include <gmock/gmock.h>

#include "tests/coordinator/engine/fake_lab.hpp"

namespace iop {
namespace {

using testing::_;
using testing::AllOf;
using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Pair;
using testing::SizeIs;
using testing::StartsWith;

class engine : public testing::Test {
  protected:
    engine() { lab.settings.expected = 2; }

    /// Lets `change` at the replies that `b` makes to requests of `type` for the case `c0`.
    void tamper_with(control_type type, const std::function<bool(control_message&)>& change) {
        b.tamper = [this, type, change](const control_message& request, control_message& reply) {
            const bool names_case = request.text(header::test_name) == "c0";
            if (names_case && request.type == control_type::assign_role)
                roles_of_case.insert(request.text(header::role_id));
            return request.type != type || !(names_case || roles_of_case.contains(request.text(header::role_id))) ||
                   change(reply);
        };
    }

    fake_lab lab{{"", "durability='persistent'"}};
    fake_client& a = lab.add_client("a");
    fake_client& b = lab.add_client("b");
    std::set<std::string> roles_of_case;
};

TEST_F(engine, tests_every_ordered_pair_and_terminates_the_clients) {
    lab.run_for(1s);
    EXPECT_THAT(lab.outcomes, AllOf(SizeIs(8), Each(Pair(_, "pass"))));
    EXPECT_EQ(a.heard.back().type, control_type::terminate);
    EXPECT_EQ(a.count_heard(control_type::assign_role), a.count_heard(control_type::end_role));
    for (const auto& each : a.heard) EXPECT_EQ(each.reply_to, "/exchange/amq.topic/iop.reply.run");
}

TEST_F(engine, releases_the_clients_when_asked_to_keep_them) {
    lab.settings.keep_clients = true;
    lab.run_for(1s);
    EXPECT_EQ(a.heard.back().type, control_type::release);
    EXPECT_EQ(a.count_heard(control_type::terminate), 0);
}

TEST_F(engine, waits_two_seconds_for_enlistment_when_nobody_is_expected) {
    lab.settings.expected = 0;
    lab.run_for(1900ms);
    EXPECT_EQ(a.count_heard(control_type::assign_role), 0);
    lab.run_for(1s);
    EXPECT_THAT(lab.outcomes, SizeIs(8));
}

TEST_F(engine, reports_an_absent_required_client_and_tests_the_others) {
    lab.settings.required = {"a", "ghost"};
    lab.run_for(40s);
    EXPECT_THAT(lab.run_errors, ElementsAre(HasSubstr("'ghost' did not enlist")));
    EXPECT_THAT(lab.outcomes, SizeIs(8));
}

TEST_F(engine, makes_a_lack_unsupported_only_on_the_side_that_needs_it) {
    b.info.lacks = {{"*.durability=persistent", "no PERSISTENT"}};
    lab.run_for(1s);
    EXPECT_EQ(lab.outcomes["c1 b>a"], "unsupported: no PERSISTENT");
    EXPECT_EQ(lab.outcomes["c1 a>b"], "pass");
}

TEST_F(engine, takes_a_declined_invite_as_unsupported) {
    tamper_with(control_type::invite, [](control_message& reply) {
        reply.type = control_type::decline;
        reply.headers[header::reason] = std::string("not today");
        return true;
    });
    lab.run_for(1s);
    EXPECT_EQ(lab.outcomes["c0 a>b"], "unsupported: not today");
    EXPECT_EQ(lab.outcomes["c0 a>a"], "pass");
}

TEST_F(engine, fails_the_pairs_of_a_live_client_that_ignores_an_invite) {
    tamper_with(control_type::invite, [](control_message&) { return false; });
    lab.run_for(10s);
    EXPECT_THAT(lab.outcomes["c0 b>a"], StartsWith("fail: the client 'b' ignored the invite"));
    EXPECT_EQ(lab.outcomes["c0 a>a"], "pass");
    EXPECT_EQ(lab.outcomes["c1 b>a"], "pass");
}

TEST_F(engine, gives_up_a_silent_client_once_for_all_its_cases) {
    lab.run_for(20ms);
    b.tamper = [](auto&, auto&) { return false; };
    lab.run_for(13s);
    EXPECT_TRUE(lab.engine->is_finished());
    EXPECT_THAT(lab.outcomes["c1 a>b"], StartsWith("error: the client 'b' was silent"));
    EXPECT_EQ(lab.outcomes["c1 a>a"], "pass");
}

TEST_F(engine, fails_a_case_whose_driver_crashed_and_ends_its_other_role) {
    tamper_with(control_type::start, [](control_message& reply) {
        reply.headers[header::fault] = std::string("crashed");
        reply.headers[header::reason] = std::string("killed by SIGSEGV");
        return true;
    });
    lab.run_for(1s);
    EXPECT_EQ(lab.outcomes["c0 a>b"], "fail: receiver on b: killed by SIGSEGV");
    EXPECT_EQ(a.count_heard(control_type::assign_role), a.count_heard(control_type::end_role));
}

TEST_F(engine, makes_a_malformed_report_an_error) {
    tamper_with(control_type::status_request, [](control_message& reply) {
        reply.body = R"({"observations": 7})";
        return true;
    });
    lab.run_for(1s);
    EXPECT_THAT(lab.outcomes["c0 a>b"], StartsWith("error: 'b' sent a malformed reply: observations"));
}

TEST_F(engine, bounds_a_request_that_is_never_answered) {
    tamper_with(control_type::start, [](control_message&) { return false; });
    lab.run_for(40s);
    EXPECT_EQ(lab.outcomes["c0 a>b"], "error: the client 'b' did not answer START");
}

TEST_F(engine, is_not_changed_by_duplicate_replies) {
    lab.reply_copies = 3;
    lab.run_for(1s);
    EXPECT_THAT(lab.outcomes, AllOf(SizeIs(8), Each(Pair(_, "pass"))));
    for (const auto& each : lab.trials) EXPECT_THAT(each.observed.observations, SizeIs(4));
}

TEST_F(engine, carries_on_after_the_broker_was_away_for_longer_than_any_timeout) {
    lab.run_for(120ms);
    ASSERT_THAT(lab.outcomes, SizeIs(0));
    lab.set_broker_up(false);
    lab.run_for(50s);
    lab.set_broker_up(true);
    lab.run_for(5s);
    EXPECT_THAT(lab.outcomes, AllOf(SizeIs(8), Each(Pair(_, "pass"))));
}

TEST_F(engine, makes_errors_of_a_pair_whose_path_check_fails) {
    b.info.address = "192.0.2.7";
    b.tamper = [](const control_message& request, control_message& reply) {
        if (request.type == control_type::status_request) reply.body.clear();
        return true;
    };
    lab.run_for(1s);
    EXPECT_THAT(lab.outcomes["c0 a>b"], AllOf(StartsWith("error: the clients 'a' and 'b' cannot reach each other"),
                                              HasSubstr("'a' reached the broker through loopback")));
    EXPECT_EQ(lab.outcomes["c0 a>a"], "pass");
}

TEST_F(engine, accounts_for_every_case_whenever_it_is_abandoned) {
    for (duration moment = 10ms; moment < 200ms; moment += 10ms) {
        fake_lab other({"", "", ""});
        other.settings.expected = 1;
        other.settings.jobs = 1;
        const auto& only = other.add_client("a");
        other.run_for(moment);
        other.engine->abandon("interrupted", true);
        EXPECT_THAT(other.outcomes, AllOf(SizeIs(3), Each(Pair(_, testing::AnyOf("pass", "error: interrupted")))));
        EXPECT_EQ(only.heard.back().type, control_type::release);
    }
}

TEST(busy_coordinator, runs_fewer_cases_at_once_and_loses_none) {
    const auto most_at_once = [](duration delay_of_each_tick) {
        fake_lab lab(std::vector<std::string>(20));
        lab.settings.expected = 1;
        lab.settings.jobs = 8;
        const auto& only = lab.add_client("a");
        std::size_t most = 0;
        for (int tick = 0; tick < 500; ++tick) {
            lab.run_for(10ms);
            lab.now += delay_of_each_tick;
            // The path check has two roles too, and no outcome.
            const auto started = only.count_heard(control_type::assign_role) / 2;
            most = std::max(most, started - std::min(started, lab.outcomes.size() + 1));
        }
        EXPECT_THAT(lab.outcomes, AllOf(SizeIs(20), Each(Pair(_, "pass"))));
        return most;
    };
    EXPECT_EQ(most_at_once(0ms), 8);
    EXPECT_EQ(most_at_once(200ms), 2);
}

TEST_F(engine, reports_two_clients_with_one_name) {
    lab.add_client("a").process_id = "2";
    lab.run_for(1s);
    EXPECT_THAT(lab.run_errors, ElementsAre(HasSubstr("two clients are called 'a'")));
    EXPECT_THAT(lab.outcomes["c0 a>b"], StartsWith("error: two clients"));
    EXPECT_EQ(lab.outcomes["c0 b>b"], "pass");
}

TEST_F(engine, refuses_a_client_pattern_that_matches_nothing) {
    lab.settings.senders = {"z*"};
    lab.run_for(1s);
    EXPECT_THAT(lab.engine->usage_error(), testing::Optional(HasSubstr("--sender matches no client")));
    EXPECT_EQ(a.heard.back().type, control_type::release);
}

std::shared_ptr<void> unrivalled(int domain) { return std::make_shared<int>(domain); }

TEST(domain_pool, lets_nothing_join_a_case_that_refuses_company) {
    domain_pool pool({215, 216}, 0, unrivalled);
    const auto alone = pool.take_any(domain_pool::company::refused).value_or(domain_pool::lease{});
    EXPECT_EQ(pool.take_any(), (domain_pool::lease{{0, 216}}));
    EXPECT_EQ(pool.take_any(), (domain_pool::lease{{0, 216}}));
    EXPECT_FALSE(pool.take_any(domain_pool::company::refused));
    pool.give_back(alone);
    EXPECT_EQ(pool.take_any(domain_pool::company::refused), alone);
}

TEST(domain_pool, avoids_the_domains_of_another_run_but_never_waits_for_it) {
    domain_pool pool({215, 217}, 0, [](int domain) { return domain == 216 ? unrivalled(domain) : nullptr; });
    for (int i = 0; i < 3; ++i) EXPECT_EQ(pool.take_any(), (domain_pool::lease{{0, 216}}));
    EXPECT_FALSE(pool.take_any());

    domain_pool crowded({215, 217}, 0, [](int /*domain*/) { return nullptr; });
    EXPECT_TRUE(crowded.take_any());
}

TEST(domain_pool, gives_each_case_its_own_domain_while_it_can) {
    domain_pool pool({215, 217}, 7, unrivalled);
    std::multiset<int> taken;
    while (const auto lease = pool.take_any()) {
        EXPECT_EQ(taken.count(lease->at(0)), taken.size() / 3);
        taken.insert(lease->at(0));
    }
    pool.give_back({{0, 216}});
    EXPECT_EQ(pool.take_any(), (domain_pool::lease{{0, 216}}));
}

TEST(domain_pool, keeps_named_domains_or_moves_them_apart_into_the_range) {
    EXPECT_EQ(domain_pool({0, 100}, 7, unrivalled).take_named({0, 1}), (domain_pool::lease{{0, 0}, {1, 1}}));
    EXPECT_EQ(domain_pool({215, 231}, 7, unrivalled).take_named({0, 1}), (domain_pool::lease{{0, 215}, {1, 216}}));
    EXPECT_EQ(domain_pool({1, 2}, 7, unrivalled).take_named({0, 1}), (domain_pool::lease{{0, 2}, {1, 1}}));
    EXPECT_THROW(domain_pool({5, 5}, 7, unrivalled).take_named({0, 1}), input_error);
}

}  // namespace
}  // namespace iop
