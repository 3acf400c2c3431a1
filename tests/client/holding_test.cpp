#include "tests/client/fake_surroundings.hpp"

namespace iop {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using enum control_type;

class holding : public client_fixture {
  protected:
    static control_message named_invite(const std::string& run, const case_needs& needs) {
        auto message = from(run, invite);
        message.headers[header::test_name] = "Test_1";
        message.body = to_json_text(needs);
        return message;
    }
};

TEST_F(holding, enlists_with_its_description_each_time_it_is_asked) {
    engine.on_link_up("127.0.1.1");
    for (int i = 0; i < 2; ++i) {
        engine.on_message(from("A", invite));
        const auto answer = reply();
        EXPECT_EQ(answer.type, enlist);
        EXPECT_EQ(outside.last_address, "/queue/A");
        EXPECT_EQ(answer.correlation_id, "c1");
        EXPECT_EQ(answer.text(header::run_id), "A");
        EXPECT_EQ(answer.integer(header::protocol_version), 1);
        EXPECT_EQ(answer.text(header::client_name), "fake-1");
        EXPECT_EQ(answer.text(header::client_id), "id-1");
        EXPECT_EQ(answer.text(header::private_control_key), "iop.control.fake-1");
        const auto info = from_json_text<client_info>(answer.body);
        EXPECT_TRUE(info.can("dds"));
        EXPECT_EQ(info.address, "127.0.0.1");
    }
}

TEST_F(holding, declines_another_run_as_busy_and_ignores_the_rest_of_it) {
    enlist_with_a();
    engine.on_message(from("B", invite));
    const auto answer = reply();
    EXPECT_EQ(answer.type, decline);
    EXPECT_TRUE(answer.flag(header::busy));
    EXPECT_EQ(answer.text(header::run_id), "B");

    auto assignment = request(assign_role, 1);
    assignment.headers[header::run_id] = "B";
    for (const auto& message : {named_invite("B", {}), assignment, from("B", heartbeat), from("B", release),
                                from("B", terminate), control_message{.type = terminate}}) {
        engine.on_message(message);
    }
    EXPECT_TRUE(is_silent());
    EXPECT_TRUE(outside.drivers.empty());
    EXPECT_FALSE(outside.status);
    engine.on_message(from("A", heartbeat));
    EXPECT_EQ(reply().type, heartbeat);
}

TEST_F(holding, a_free_client_answers_only_compulsory_invites) {
    engine.on_link_up("127.0.0.1");
    for (const auto& message :
         {named_invite("A", {}), request(assign_role, 1), from("A", heartbeat), from("A", terminate)}) {
        engine.on_message(message);
    }
    EXPECT_TRUE(is_silent());
    EXPECT_FALSE(outside.status);
}

TEST_F(holding, a_coordinator_with_no_run_id_can_enlist_and_terminate_a_free_client) {
    engine.on_link_up("127.0.0.1");
    engine.on_message({.type = invite, .reply_to = "/queue/plain"});
    EXPECT_EQ(reply().type, enlist);
    engine.on_message({.type = terminate});
    EXPECT_EQ(outside.status, 0);
}

TEST_F(holding, declines_another_protocol_version_and_stays_free) {
    engine.on_link_up("127.0.0.1");
    auto newer = from("B", invite);
    newer.headers[header::protocol_version] = std::int64_t{2};
    engine.on_message(newer);
    EXPECT_THAT(reply().text(header::reason), HasSubstr("version 1 of the control protocol, not 2"));
    engine.on_message(from("A", invite));
    EXPECT_EQ(reply().type, enlist);
}

TEST_F(holding, declines_a_case_only_when_it_can_play_neither_side) {
    enlist_with_a();
    engine.on_message(named_invite("A", {.sender = {"writer.durability=persistent"}}));
    EXPECT_EQ(reply().type, enlist);
    engine.on_message(named_invite("A", {{"writer.durability=persistent"}, {"reader.durability=persistent"}}));
    const auto answer = reply();
    EXPECT_EQ(answer.type, decline);
    EXPECT_EQ(answer.text(header::reason), "no persistence");
    EXPECT_EQ(answer.text(header::test_name), "Test_1");
    EXPECT_FALSE(answer.flag(header::busy));
}

TEST_F(holding, release_drops_the_roles_and_frees_it_for_other_runs_alone) {
    enlist_with_a();
    const auto& driver = accepted_role();
    engine.on_message(from("A", release));
    EXPECT_FALSE(driver.alive);
    engine.on_message(from("A", invite));
    engine.on_message(from("A", terminate));
    wait(24h);
    EXPECT_TRUE(is_silent());
    EXPECT_FALSE(outside.status);

    engine.on_message(from("B", invite));
    EXPECT_EQ(reply().type, enlist);
    auto same_role_id = request(assign_role, 1);
    same_role_id.headers[header::run_id] = "B";
    engine.on_message(same_role_id);
    EXPECT_EQ(outside.drivers.size(), 2U);
}

TEST_F(holding, terminate_kills_the_drivers_and_nothing_follows) {
    enlist_with_a();
    const auto& driver = accepted_role();
    engine.on_message(from("A", terminate));
    EXPECT_FALSE(driver.alive);
    engine.on_message(request(assign_role, 1, "r2"));
    wait(1h);
    EXPECT_EQ(outside.status, 0);
    EXPECT_EQ(outside.drivers.size(), 1U);
}

TEST_F(holding, only_its_own_run_breaks_the_silence) {
    enlist_with_a();
    wait(59s);
    engine.on_message(from("A", heartbeat));
    wait(59s);
    engine.on_message(from("B", invite));
    EXPECT_FALSE(outside.status);
    wait(1s);
    EXPECT_EQ(outside.status, 1);
    EXPECT_THAT(outside.last_words, HasSubstr("heard nothing from run A"));
}

TEST_F(holding, gives_up_on_the_first_connection_with_the_cause) {
    wait(9s);
    engine.on_link_down("connection refused");
    EXPECT_FALSE(outside.status);
    wait(1s);
    EXPECT_EQ(outside.status, 1);
    EXPECT_THAT(outside.last_words, AllOf(HasSubstr("broker:1"), HasSubstr("connection refused"), HasSubstr("Check")));
}

TEST_F(holding, a_free_client_waits_as_long_as_the_broker_comes_back) {
    engine.on_link_up("127.0.0.1");
    engine.on_link_down("reset");
    wait(59s);
    engine.on_link_up("127.0.0.1");
    wait(24h);
    engine.on_link_down("reset");
    wait(59s);
    engine.on_link_down("refused");
    EXPECT_FALSE(outside.status);
    wait(1s);
    EXPECT_EQ(outside.status, 1);
    EXPECT_THAT(outside.last_words, HasSubstr("has been away"));
}

TEST_F(holding, logs_and_drops_malformed_requests) {
    enlist_with_a();
    std::vector<control_message> malformed{
        named_invite("A", {}),   request(assign_role, 0), request(assign_role, 1, ""),
        request(assign_role, 1), from("", invite),        from("A", report)};
    malformed[0].body = "{";
    malformed[3].reply_to.clear();
    for (const auto& message : malformed) {
        outside.logged.clear();
        engine.on_message(message);
        EXPECT_THAT(outside.logged, HasSubstr("dropped a malformed"));
    }
    EXPECT_TRUE(is_silent());
    EXPECT_TRUE(outside.drivers.empty());
    EXPECT_FALSE(outside.status);
}

TEST_F(holding, tells_its_time_and_keeps_a_udp_port_only_for_the_run_that_holds_it) {
    const auto question = [](const std::string& run, bool wants_udp) {
        auto message = from(run, control_type::clock_synch);
        message.headers.insert({{header::probe, std::int64_t{7}}, {header::wants_udp, wants_udp}});
        return message;
    };
    enlist_with_a();
    engine.on_message(question("B", true));
    engine.on_message(from("A", control_type::clock_synch));
    EXPECT_TRUE(is_silent());

    engine.on_message(question("A", false));
    const auto answer = read_time_answer(reply()).value();
    EXPECT_EQ(answer.probe, 7);
    EXPECT_EQ(answer.client_time, outside.wall_time());
    EXPECT_FALSE(outside.has_time_port);

    engine.on_message(question("A", true));
    EXPECT_TRUE(read_time_answer(reply()).value().port);
    engine.on_message(from("A", control_type::release));
    EXPECT_FALSE(outside.has_time_port);
}

}  // namespace
}  // namespace iop
