#include <gtest/gtest.h>

#include "control/clock/time_responder.hpp"

namespace iop {
namespace {

using namespace std::chrono_literals;

constexpr auto token = "0123456789abcdef";

TEST(time_datagram, has_the_documented_layout) {
    const auto bytes = to_bytes({token, 0x0102, 3ns});
    EXPECT_EQ(bytes, std::string("IOPCLK1!0123456789abcdef\0\0\0\0\0\0\1\2\0\0\0\0\0\0\0\3", 40));
    EXPECT_EQ(read_time_datagram(bytes).value().client_time, 3ns);
    EXPECT_EQ(to_bytes({token, 1}).size(), bytes.size());
}

TEST(time_datagram, is_refused_with_another_size_or_tag_or_an_absurd_time) {
    const auto good = to_bytes({token, 1, 1s});
    for (const auto& bad : {good + "x", good.substr(1), "X" + good.substr(1), to_bytes({token, 1, -1ns}),
                            to_bytes({token, 1, clock_time::max()})}) {
        EXPECT_FALSE(read_time_datagram(bad));
    }
}

TEST(time_answer, keeps_its_time_when_its_port_is_malformed) {
    EXPECT_TRUE(read_time_answer(to_message({1, 1s, time_port{{"127.0.0.1", 9}, token}})).value().port);
    EXPECT_FALSE(read_time_answer(to_message({1, 1s, time_port{{"127.0.0.1", 70000}, token}})).value().port);
    EXPECT_FALSE(read_time_answer(to_message({1, 1s, time_port{{"127.0.0.1", 9}, "short"}})).value().port);
    EXPECT_FALSE(read_time_answer(to_message({1, clock_time::max()})));
}

TEST(is_on_same_side, allows_one_host_and_never_crosses_the_edge_of_loopback) {
    EXPECT_TRUE(is_on_same_side("127.0.0.1", "127.0.1.1"));
    EXPECT_TRUE(is_on_same_side("192.0.2.1", "192.0.2.2"));
    EXPECT_FALSE(is_on_same_side("127.0.0.1", "192.0.2.2"));
    for (const auto* other : {"127.0.0.1", "239.255.0.1", "255.255.255.255", "0.0.0.0", "name", ""}) {
        EXPECT_FALSE(is_on_same_side("192.0.2.1", other)) << other;
    }
}

TEST(time_responder, answers_only_a_question_that_has_its_token) {
    event_loop loop;
    const time_responder responder(loop, "127.0.0.1");
    std::vector<time_datagram> answers;
    const udp_socket asker(loop, "127.0.0.1", [&](std::string_view bytes, const udp_endpoint&) {
        answers.push_back(read_time_datagram(bytes).value());
        loop.stop();
    });
    const auto port = responder.port();
    const auto before = read_system_clock();
    asker.send(port.endpoint, to_bytes({token, 1}));
    asker.send(port.endpoint, to_bytes({port.token, 2, 1s}));
    asker.send(port.endpoint, "");
    asker.send(port.endpoint, to_bytes({port.token, 3}));
    const auto deadline = loop.after(10s, [&] { loop.stop(); });
    loop.run();
    ASSERT_EQ(answers.size(), 1U);
    EXPECT_EQ(answers[0].probe, 3);
    EXPECT_GE(answers[0].client_time, before);
    EXPECT_LE(answers[0].client_time, read_system_clock());
}

}  // namespace
}  // namespace iop
