#include "client/link/impairer.hpp"

#include <gmock/gmock.h>

#include "tests/rtps_packets.hpp"

namespace iop {
namespace {

using testing::ElementsAre;

std::string sample_packet(std::uint64_t number, std::size_t bytes = 8) {
    return packets::message(packets::data(number, std::string(bytes, 'x')));
}

struct impaired_process {
    link_settings settings;
    link_counts counts;
    impairer link{counts};

    explicit impaired_process(const std::string& network) : settings{parse_impairment(network)} {}

    impairer::decision send(const std::string& message, duration at = 0s) {
        return link.decide(settings, message, 1, impairer::time_point(at));
    }

    std::vector<int> lost_of(int samples, std::size_t bytes = 8, bool with_heartbeats = false) {
        std::vector<int> lost;
        for (int number = 1; number <= samples; ++number) {
            if (with_heartbeats) send(packets::message(packets::heartbeat(1, number)));
            if (send(sample_packet(number, bytes)).copies == 0) lost.push_back(number);
        }
        return lost;
    }
};

TEST(impairer, loses_the_same_samples_for_a_seed_whatever_else_is_sent) {
    const auto lost = impaired_process("loss=10%").lost_of(5000);
    EXPECT_NEAR(lost.size(), 500, 60);
    EXPECT_EQ(impaired_process("loss=10%").lost_of(5000, 8, true), lost);
    EXPECT_NE(impaired_process("loss=10%,seed=2").lost_of(5000), lost);
}

TEST(impairer, tampers_with_the_payload_of_one_new_sample) {
    impaired_process process("");
    process.settings.aims.front() = {link_target::sample, 2, 2, true};
    EXPECT_FALSE(process.send(sample_packet(1, 400)).tampered);
    const auto message = sample_packet(2, 400);
    const auto decided = process.send(message);
    EXPECT_EQ(decided.copies, 1);
    EXPECT_EQ(decided.tampered, message.size() - 200);
    EXPECT_FALSE(process.send(message).tampered);
    EXPECT_EQ(process.counts.tampered, 1);
}

TEST(impairer, loses_a_datagram_with_any_of_its_frames) {
    impaired_process large("loss=1%");
    // 1 - 0.99^44
    EXPECT_NEAR(large.lost_of(1000, 64'000).size(), 357, 50);
    EXPECT_EQ(large.counts.frames, 44'000);
    EXPECT_NEAR(large.counts.lost_frames, 440, 70);
    EXPECT_NEAR(impaired_process("loss=1%,mtu=65535").lost_of(1000, 64'000).size(), 10, 9);
}

TEST(impairer, loses_bursts_of_the_mean_length_and_no_more_in_all) {
    const auto lost = impaired_process("loss=10%,burst=5").lost_of(20'000);
    double bursts = 1;
    for (std::size_t i = 1; i < lost.size(); ++i) bursts += lost[i] == lost[i - 1] + 1 ? 0 : 1;
    EXPECT_NEAR(lost.size(), 2000, 350);
    EXPECT_NEAR(static_cast<double>(lost.size()) / bursts, 5, 0.7);
}

TEST(impairer, keeps_the_order_under_jitter_and_breaks_it_only_when_told_to) {
    for (const std::string reordering : {"0", "20%"}) {
        impaired_process sender("delay=10ms,jitter=5ms,reorder=" + reordering);
        std::vector<impairer::time_point> times;
        for (int i = 0; i < 200; ++i) {
            times.push_back(sender.send(sample_packet(i + 1), i * 1ms).due);
            EXPECT_GE(times.back().time_since_epoch(), i * 1ms + 10ms);
        }
        EXPECT_EQ(std::ranges::is_sorted(times), reordering == "0");
        EXPECT_EQ(sender.counts.delayed, 200);
    }
}

TEST(impairer, paces_to_the_rate_and_drops_what_its_queue_cannot_hold) {
    impaired_process sender("rate=1Mbit");
    // With its headers it has 10,000 bits.
    const auto message = sample_packet(1, 1250 - 28 - sample_packet(1, 0).size());
    EXPECT_EQ(sender.send(message).due.time_since_epoch(), 10ms);
    for (int i = 1; i < 100; ++i) sender.send(message);
    EXPECT_EQ(sender.counts.overflowed, 49);
    EXPECT_EQ(sender.send(message, 1s).due.time_since_epoch(), 1010ms);
}

TEST(impairer, duplicates) { EXPECT_EQ(impaired_process("duplicate=100%").send(sample_packet(1)).copies, 2); }

TEST(impairer, aims_at_one_kind_and_lets_the_repair_pass) {
    impaired_process sender("");
    sender.settings.aims = {{{link_target::sample, 3, 4}, {link_target::heartbeat, 1, 1}}};
    EXPECT_THAT(sender.lost_of(5, 8, true), ElementsAre(3, 4));
    EXPECT_EQ(sender.send(sample_packet(3)).copies, 1);
    EXPECT_EQ(sender.counts.aimed, 3);

    sender.settings.aims.at(2) = {link_target::discovery, 1, 100};
    EXPECT_EQ(sender.send(packets::message(packets::data(1, "", packets::announcer_of_writers()))).copies, 0);
    EXPECT_EQ(sender.send(sample_packet(6)).copies, 1);
}

}  // namespace
}  // namespace iop
