#include "tests/client/fake_surroundings.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::EndsWith;
using testing::HasSubstr;
using enum control_type;

constexpr auto report_line = R"({"observations": [{"at": 5, "text": "a"}],  "type": "report"})";
constexpr auto ended_line = R"({"type":"ended"})";

class roles : public client_fixture {
  protected:
    roles() { enlist_with_a(); }

    /// Returns the report's log.
    std::string expect_fault(const std::string& fault, const std::string& reason) {
        const auto answer = reply();
        EXPECT_EQ(answer.type, report);
        EXPECT_EQ(answer.text(header::fault), fault);
        EXPECT_THAT(answer.text(header::reason), HasSubstr(reason));
        return read_report(answer.body).log;
    }
};

TEST_F(roles, plays_a_role_from_assignment_to_exit) {
    auto& driver = accepted_role();
    engine.on_message(request(start, 2));
    driver.says(report_line);
    const auto answer = reply();
    EXPECT_EQ(answer.body, report_line);
    EXPECT_EQ(answer.text(header::role_id), "r1");
    EXPECT_EQ(answer.integer(header::sequence), 2);

    engine.on_message(request(status_request, 3));
    driver.says(report_line);
    EXPECT_EQ(reply().integer(header::sequence), 3);

    engine.on_message(request(end_role, 4));
    driver.says(ended_line);
    EXPECT_TRUE(driver.input_closed);
    EXPECT_TRUE(is_silent());
    driver.prints("goodbye");
    driver.exits({});
    EXPECT_EQ(expect_fault("", ""), "goodbye");
    EXPECT_THAT(outside.logged, HasSubstr("driver of r1: goodbye\n"));
    EXPECT_THAT(driver.heard,
                ElementsAre(R"({"type":"role","role":)" + to_json_text(simple_role()) + "}",
                            R"({"type":"start","round":1})", R"({"type":"status"})", R"({"type":"end"})"));
}

TEST_F(roles, never_carries_out_a_request_twice) {
    auto& driver = accepted_role();
    engine.on_message(request(start, 2));
    engine.on_message(request(start, 2));
    engine.on_message(request(assign_role, 1));
    EXPECT_TRUE(is_silent());
    driver.says(report_line);
    reply();
    engine.on_message(request(assign_role, 1));
    engine.on_message(request(start, 2));
    EXPECT_EQ(reply().body, report_line);
    EXPECT_EQ(driver.heard.size(), 2U);
    EXPECT_EQ(outside.drivers.size(), 1U);
}

TEST_F(roles, a_repeat_does_not_extend_the_time_limit) {
    auto& driver = accepted_role();
    wait(30s);
    engine.on_message(request(start, 2));
    wait(4s);
    engine.on_message(request(start, 2));
    EXPECT_TRUE(is_silent());
    wait(1s);
    expect_fault("hung", "did not answer START within 5s");
    EXPECT_FALSE(driver.alive);
}

TEST_F(roles, passes_a_refusal_on) {
    engine.on_message(request(assign_role, 1));
    auto& driver = outside.drivers.back();
    driver.says_hello();
    driver.says(R"({"type":"declined","reason":"no XCDR2"})");
    const auto answer = reply();
    EXPECT_EQ(answer.type, decline);
    EXPECT_EQ(answer.text(header::reason), "no XCDR2");
    EXPECT_FALSE(driver.alive);
}

TEST_F(roles, a_crash_names_the_signal_and_spares_the_other_roles) {
    auto& driver = accepted_role();
    auto& other = accepted_role("r2");
    engine.on_message(request(start, 2));
    driver.prints(std::string(100'000, 'x'));
    driver.prints("assertion failed");
    driver.exits({.signal = 6});
    const auto log = expect_fault("crashed", "SIGABRT");
    EXPECT_EQ(log.size(), 2048U);
    EXPECT_THAT(log, EndsWith("xassertion failed"));
    EXPECT_LT(outside.logged.size(), 70'000U);
    EXPECT_TRUE(other.alive);

    engine.on_message(request(end_role, 3));
    expect_fault("", "");
}

TEST_F(roles, a_death_between_requests_answers_the_next) {
    accepted_role().exits({});
    wait(1s);
    engine.on_message(request(assign_role, 1));
    EXPECT_EQ(reply().type, accept_role);
    for (int i = 0; i < 2; ++i) {
        engine.on_message(request(end_role, 2));
        expect_fault("crashed", "exited with status 0");
        wait(1s);
    }
}

TEST_F(roles, a_crash_after_ended_is_a_fault) {
    auto& driver = accepted_role();
    engine.on_message(request(end_role, 2));
    driver.says(ended_line);
    driver.exits({.signal = 11});
    expect_fault("crashed", "SIGSEGV while it ended its role");
}

TEST_F(roles, a_hang_after_ended_is_a_fault) {
    auto& driver = accepted_role();
    engine.on_message(request(end_role, 2));
    driver.says(ended_line);
    wait(5s);
    expect_fault("hung", "did not exit");
}

TEST_F(roles, ending_a_busy_driver_kills_it_and_is_no_fault) {
    auto& driver = accepted_role();
    engine.on_message(request(start, 2));
    engine.on_message(request(end_role, 3));
    EXPECT_FALSE(driver.alive);
    EXPECT_EQ(outside.sent.at(0).integer(header::sequence), 3);
    expect_fault("", "");
}

TEST_F(roles, an_ended_role_is_never_started) {
    engine.on_message(request(end_role, 2));
    expect_fault("", "");
    wait(1s);
    engine.on_message(request(assign_role, 1));
    EXPECT_TRUE(is_silent());
    engine.on_message(request(assign_role, 3));
    expect_fault("error", "has ended");
    EXPECT_TRUE(outside.drivers.empty());
}

TEST_F(roles, forgets_the_oldest_ended_roles) {
    for (const auto* role_id : {"r1", "r2", "r3"}) {
        engine.on_message(request(end_role, 1, role_id));
        reply();
        wait(1s);
    }
    engine.on_message(request(start, 2, "r2"));
    expect_fault("error", "has ended");
    engine.on_message(request(start, 2, "r1"));
    expect_fault("error", "never assigned");
}

TEST_F(roles, requests_out_of_turn_are_errors) {
    accepted_role();
    engine.on_message(request(start, 2));
    engine.on_message(request(status_request, 3));
    expect_fault("error", "before the previous request was answered");

    accepted_role("r2");
    engine.on_message(request(assign_role, 2, "r2"));
    expect_fault("error", "assigned twice");

    accepted_role("r3");
    auto beyond = request(start, 2, "r3");
    beyond.headers[header::round] = std::int64_t{2};
    engine.on_message(beyond);
    expect_fault("error", "no ROUND");
}

TEST_F(roles, a_driver_that_breaks_the_protocol_or_reports_an_error_is_an_error) {
    const std::map<std::string, std::string> reasons{
        {"Segmentation imminent", "answered START with 'Segmentation imminent'"},
        {R"({"type":"accepted"})", "answered START with"},
        {R"({"type":"error"})", "gave no reason"},
        {R"({"type":"error","reason":"out of ports"})", "out of ports"}};
    for (const auto& [line, reason] : reasons) {
        auto& driver = accepted_role(line);
        engine.on_message(request(start, 2, line));
        driver.says(line);
        expect_fault("error", reason);
        EXPECT_FALSE(driver.alive);
    }

    accepted_role().says(report_line);
    engine.on_message(request(start, 2));
    expect_fault("error", "unasked");

    auto& driver = accepted_role("long");
    engine.on_message(request(start, 2, "long"));
    driver.says(R"({"type":"report","text":")" + std::string(child_process::max_line_size, 'x'));
    expect_fault("error", "over 15 MiB");
}

TEST_F(roles, a_driver_that_cannot_start_is_an_error) {
    engine.on_message(request(assign_role, 1));
    outside.drivers.back().prints("libddsc.so.0: not found");
    outside.drivers.back().exits({.code = 127});
    EXPECT_EQ(expect_fault("error", "could not start: it exited with status 127"), "libddsc.so.0: not found");

    outside.can_start_drivers = false;
    engine.on_message(request(assign_role, 1, "r2"));
    expect_fault("error", "could not start: No such file");
}

TEST_F(roles, an_invalid_role_never_reaches_a_driver) {
    const std::map<std::string, std::string> reasons{
        {"[", "not JSON"},
        {R"({"circuit":"c","name":"n","command":"true"})", "unknown member 'command'"},
        {R"({"circuit":"../c","name":"n"})", "the circuit"},
        {R"({"circuit":"c","name":"n","network":{"peers":["<Peer/>"]}})", "not an IPv4 address"}};
    for (const auto& [body, reason] : reasons) {
        auto assignment = request(assign_role, 1, body);
        assignment.body = body;
        engine.on_message(assignment);
        expect_fault("error", reason);
    }
    EXPECT_TRUE(outside.drivers.empty());
}

TEST_F(roles, bounds_the_roles_in_play) {
    for (const auto* role_id : {"r1", "r2", "r3"}) accepted_role(role_id);
    engine.on_message(request(assign_role, 1, "r4"));
    expect_fault("error", "at most 3 roles");
    outside.drivers.front().exits({});
    accepted_role("r5");
}

TEST(prepare_role, stays_on_the_network_it_was_given) {
    const auto body = to_json_text(role{
        .circuit = "c",
        .name = "n",
        .network = {.address = "192.0.2.9", .peers = {"192.0.2.7", "127.0.0.1", "239.255.0.1"}, .multicast = true}});
    EXPECT_EQ(prepare_role(body, "127.0.0.1").network,
              (network_settings{.address = "127.0.0.1", .peers = {"127.0.0.1"}}));

    const auto remote = prepare_role(body, "192.0.2.1").network;
    EXPECT_EQ(remote.address, "192.0.2.1");
    EXPECT_THAT(remote.peers, testing::Contains("192.0.2.7"));
    EXPECT_TRUE(remote.multicast);
}

}  // namespace
}  // namespace iop
