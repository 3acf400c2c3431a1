#include <gtest/gtest.h>

#include <map>

#include "control/clock/clock_synchroniser.hpp"

namespace iop {
namespace {

using namespace std::chrono_literals;
using span = clock_settings::span;

/// A client whose clock is 3 s ahead, in fake time.
struct fake_line : clock_line {
    struct route {
        span leg;
        /// How many probes get through.
        int capacity = 1'000'000;
        int asked = 0;
    };

    explicit fake_line(clock_policy policy = clock_policy::automatic) : synchroniser(*this, {.policy = policy}) {}

    clock_time read_clock() override { return 1000s + now; }
    [[nodiscard]] bool knows_udp_port() const override { return has_answered; }

    void ask(clock_method method, std::int64_t probe) override {
        auto& way = method == clock_method::udp ? udp : broker;
        if (++way.asked > way.capacity) return;
        for (int i = 0; i < copies; ++i)
            answers.emplace(now + 2 * way.leg, std::pair(probe, read_clock() + way.leg + 3s));
    }

    void run_until(span end) {
        while (now < end) {
            std::optional<clock_estimate> found;
            if (answers.empty() || next_tick < answers.begin()->first) {
                now = std::exchange(next_tick, next_tick + 50ms);
                found = synchroniser.on_tick(now);
            } else {
                const auto due = answers.extract(answers.begin());
                now = due.key();
                has_answered = true;
                found = synchroniser.on_answer(now, due.mapped().first, due.mapped().second, read_clock());
            }
            if (found) estimates.push_back(*found);
        }
    }

    void expect_one_estimate(clock_method method, span by) {
        run_until(by + 100ms);
        ASSERT_EQ(estimates.size(), 1U);
        EXPECT_EQ(estimates[0].method, method);
        EXPECT_EQ(estimates[0].offset, -3s);
        EXPECT_LE(estimates[0].at, 1000s + by);
    }

    route broker{200us};
    route udp{20us};
    int copies = 1;
    bool has_answered = false;
    span now{};
    span next_tick{};
    std::multimap<span, std::pair<std::int64_t, clock_time>> answers;
    std::vector<clock_estimate> estimates;
    clock_synchroniser synchroniser;
};

TEST(clock_synchroniser, prefers_udp_and_then_leaves_the_broker_alone) {
    fake_line line;
    line.expect_one_estimate(clock_method::udp, 1400us);
    line.run_until(60s);
    EXPECT_EQ(line.broker.asked, 2);
}

TEST(clock_synchroniser, falls_back_to_the_broker_with_no_wait) {
    fake_line line;
    line.udp.capacity = 0;
    line.expect_one_estimate(clock_method::broker, 25 * 400us);
    EXPECT_EQ(line.udp.asked, 1);
}

TEST(clock_synchroniser, falls_back_when_udp_stops_later) {
    fake_line line;
    line.udp.capacity = 25;
    line.run_until(2s);
    ASSERT_EQ(line.estimates.size(), 2U);
    EXPECT_EQ(line.estimates[0].method, clock_method::udp);
    EXPECT_EQ(line.estimates[1].method, clock_method::broker);
}

TEST(clock_synchroniser, sends_no_datagram_when_told_to_use_the_broker) {
    fake_line line(clock_policy::broker);
    line.expect_one_estimate(clock_method::broker, 10ms);
    EXPECT_EQ(line.udp.asked, 0);
}

TEST(clock_synchroniser, does_not_fall_back_when_told_to_use_udp) {
    fake_line open(clock_policy::udp);
    open.expect_one_estimate(clock_method::udp, 2ms);
    fake_line blocked(clock_policy::udp);
    blocked.udp.capacity = 0;
    blocked.run_until(2100ms);
    EXPECT_TRUE(blocked.synchroniser.has_tried());
    EXPECT_TRUE(blocked.estimates.empty());
}

TEST(clock_synchroniser, makes_do_with_few_samples_on_a_slow_path) {
    fake_line line(clock_policy::broker);
    line.broker.leg = 150ms;
    line.expect_one_estimate(clock_method::broker, 500ms);
    EXPECT_GE(line.estimates.at(0).bound, 150ms);
}

TEST(clock_synchroniser, gives_up_on_silence_and_tries_again_later) {
    fake_line line;
    line.broker.capacity = 0;
    line.run_until(1900ms);
    EXPECT_FALSE(line.synchroniser.has_tried());
    line.run_until(2s);
    EXPECT_TRUE(line.synchroniser.has_tried());
    line.broker.capacity = 1000;
    line.expect_one_estimate(clock_method::udp, 3100ms);
}

TEST(clock_synchroniser, counts_a_repeated_answer_once) {
    fake_line line(clock_policy::broker);
    line.copies = 3;
    line.expect_one_estimate(clock_method::broker, 10ms);
    EXPECT_EQ(line.broker.asked, 25);
}

TEST(clock_synchroniser, settles_to_one_measurement_in_ten_seconds) {
    fake_line line;
    line.run_until(20s);
    EXPECT_EQ(line.estimates.size(), 5U);
    line.run_until(120s);
    EXPECT_EQ(line.estimates.size(), 15U);
}

}  // namespace
}  // namespace iop
