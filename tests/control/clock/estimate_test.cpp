#include <gtest/gtest.h>

#include <random>

#include "control/clock/clock_track.hpp"

namespace iop {
namespace {

using namespace std::chrono_literals;
using std::chrono::abs;

/// Round trips to a clock that is `offset` behind, and falls further behind at `drift`.
struct trips {
    clock_time offset{};
    double drift = 0;
    clock_time now = 1'800'000'000s;
    std::vector<clock_sample> samples;

    void wait(clock_time span) {
        now += span;
        offset += drift_over(span, drift);
    }

    void add(clock_time out, clock_time back, int count = 1) {
        for (; count > 0; --count) {
            const auto asked = now;
            wait(out);
            const auto told = now - offset;
            wait(back);
            samples.push_back({asked, told, now});
        }
    }

    clock_estimate estimate() { return estimate_clock(std::exchange(samples, {}), clock_method::udp).value(); }

    clock_estimate measure(clock_time leg = 20us) {
        add(leg, leg, 25);
        return estimate();
    }
};

TEST(estimate_clock, is_exact_on_an_even_path_whatever_the_offset) {
    for (const clock_time offset : std::initializer_list<clock_time>{0s, -3s, 90min, 1'700'000'000s + 1ns}) {
        const auto found = trips{offset}.measure();
        EXPECT_EQ(found.offset, offset);
        EXPECT_GE(found.bound, 20us);
        EXPECT_LT(found.bound, 21us);
    }
}

TEST(estimate_clock, discards_slow_trips_and_averages_the_rest) {
    trips path{3s};
    path.add(100us, 100us, 10);
    path.add(100us, 900us, 3);
    path.add(100us, 108us, 10);
    EXPECT_EQ(path.estimate().offset, 3s + 2us);
}

TEST(estimate_clock, believes_one_quick_trip_over_many_lopsided_ones) {
    trips path{3s};
    path.add(10us, 5ms, 24);
    path.add(10us, 10us);
    EXPECT_LT(abs(path.estimate().offset - 3s), 11us);
}

TEST(estimate_clock, leaves_out_what_came_before_a_jump) {
    trips path;
    path.add(20us, 20us, 15);
    path.offset = 1s;
    path.add(20us, 20us, 10);
    const auto found = path.estimate();
    EXPECT_EQ(found.offset, 1s);
    EXPECT_EQ(found.samples, 10U);
}

TEST(estimate_clock, needs_a_trip_that_went_forward_in_time) {
    EXPECT_FALSE(estimate_clock({}, clock_method::udp));
    EXPECT_FALSE(estimate_clock(std::vector<clock_sample>{{5s, 5s, 4s}}, clock_method::udp));
}

TEST(estimate_clock, bounds_the_error_on_any_path) {
    // NOLINTNEXTLINE(cert-msc32-c,cert-msc51-cpp,bugprone-random-generator-seed): a failure has to come again.
    std::mt19937 random(1);
    const auto up_to = [&](clock_time most) {
        return clock_time(std::uniform_int_distribution<clock_time::rep>(100, most.count())(random));
    };
    for (int round = 0; round < 500; ++round) {
        trips path{up_to(4h) - 2h, std::uniform_real_distribution(-490e-6, 490e-6)(random)};
        const auto out = up_to(round % 2 == 0 ? 10ms : 10us);
        const auto back = up_to(round % 3 == 0 ? 10ms : 10us);
        for (int trip = 0; trip <= round % 30; ++trip) path.add(up_to(out), up_to(back));
        const auto found = path.estimate();
        ASSERT_LE(abs(found.offset - path.offset), found.bound) << "round " << round;
    }
}

TEST(clock_track, follows_drift_within_its_bound_ahead_and_in_hindsight) {
    trips path{90min, 200e-6};
    clock_track track;
    std::vector<std::pair<clock_time, clock_time>> truth;
    for (int round = 0; round < 20; ++round) {
        EXPECT_EQ(track.add(path.measure()), clock_track::change::refined);
        path.wait(5s);
        truth.emplace_back(path.now, path.offset);
        path.wait(5s);
        const auto ahead = track.at(path.now);
        EXPECT_LE(abs(ahead.offset - path.offset), ahead.bound);
        // The clocks part by 2 ms in this time.
        EXPECT_LT(ahead.bound, round == 0 ? 5100us : 250us);
    }
    for (const auto& [time, offset] : truth) {
        EXPECT_LT(abs(track.at(time).offset - offset), 1us);
        EXPECT_LT(track.at(time).bound, 125us);
    }
}

TEST(clock_track, keeps_a_good_estimate_over_one_made_under_load) {
    trips path{3s};
    clock_track track;
    track.add(path.measure());
    path.wait(1s);
    path.add(20us, 8ms, 25);
    EXPECT_EQ(track.add(path.estimate()), clock_track::change::none);
    EXPECT_EQ(track.at(path.now).offset, 3s);
}

TEST(clock_track, takes_a_jump_for_no_drift_and_owns_up_to_the_time_around_it) {
    trips path;
    clock_track track;
    track.add(path.measure());
    path.wait(10s);
    path.offset = 2s;
    EXPECT_EQ(track.add(path.measure()), clock_track::change::jumped);
    EXPECT_EQ(track.at(path.now + 10s).offset, 2s);
    EXPECT_GE(track.at(path.now - 5s).bound, 2s);
}

TEST(clock_track, survives_the_coordinator_being_set_back) {
    trips path;
    clock_track track;
    track.add(path.measure());
    path.now -= 1h;
    path.offset = -1h;
    EXPECT_EQ(track.add(path.measure()), clock_track::change::jumped);
    EXPECT_EQ(track.at(path.now + 2h).offset, -1h);
}

}  // namespace
}  // namespace iop
