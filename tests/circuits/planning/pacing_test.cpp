#include "circuits/planning/pacing.hpp"

#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

constexpr double ten_megabits = 1.25e6;

test_case transfer(const std::string& bytes, int count) {
    return case_of("<writer type='Blob' bytes='" + bytes + "' history='keep_all'/><reader type='Blob'/>" +
                   "<expect><matched/><delivered count='" + std::to_string(count) + "'/></expect>");
}

TEST(write_in_windows, writes_as_much_with_less_in_flight) {
    auto subject = transfer("10K", 500);
    const auto whole = volume_of(subject);
    write_in_windows(subject, ten_megabits);
    const auto paced = volume_of(subject);
    EXPECT_EQ(paced.total, whole.total);
    EXPECT_GT(transfer_time(whole.in_flight, ten_megabits), 4s);
    EXPECT_LT(transfer_time(paced.in_flight, ten_megabits), longest_queue_time);
    EXPECT_EQ(subject.script.back().back().base.name(), "await");
    EXPECT_EQ(subject.script.back().back().base.as<action::await>()->count, 500);
}

TEST(write_in_windows, sends_a_sample_that_is_larger_than_a_window_alone) {
    auto subject = transfer("1M", 3);
    write_in_windows(subject, ten_megabits);
    EXPECT_LT(volume_of(subject).in_flight, 1'100'000);
    EXPECT_GT(volume_of(subject).total, 3'000'000);
}

TEST(slow_down_writes, keeps_a_period_that_the_case_names) {
    auto subject = case_of(
        "<writer type='Blob' bytes='1M'/><reader type='Blob'/><steps><write period='1ms'/><write/></steps>"
        "<expect><received/></expect>");
    slow_down_writes(subject, ten_megabits);
    EXPECT_EQ(subject.script.at(1).front().base.as<action::write>()->period, 1ms);
    EXPECT_GT(subject.script.at(2).front().base.as<action::write>()->period, 800ms);
}

}  // namespace
}  // namespace iop
