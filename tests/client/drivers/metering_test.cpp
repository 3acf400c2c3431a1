#include <gmock/gmock.h>

#include "client/drivers/runtime/metering/traffic.hpp"
#include "tests/client/drivers/fake_library.hpp"

namespace iop {
namespace {

TEST(meter, counts_gaps_and_jumps_for_each_writer_apart) {
    meter counted;
    for (const auto number : {primer_number, std::int64_t{1}, std::int64_t{4}, std::int64_t{2}})
        counted.count("a", number);
    counted.count("b", 1);
    counted.count("b", closing_number);
    EXPECT_EQ(counted.totals(), (reading{.samples = 4, .lost = 2, .jumps = 1}));
    EXPECT_EQ(counted.progress(primer_number), 2);
    EXPECT_EQ(counted.progress(closing_number), 1);
}

TEST(timestamp_code, tells_the_kinds_of_sample_and_a_repeat_although_times_come_back_a_nanosecond_off) {
    for (const int error : {-1, 0, 1}) {
        timestamp_code writer;
        timestamp_code reader;
        const auto carry = [&](std::optional<std::int64_t> special) {
            return writer.stamp(1'000'000, special) + error;
        };
        EXPECT_EQ(reader.number_of(carry(primer_number)), primer_number);
        EXPECT_EQ(reader.number_of(carry({})), 1);
        const auto second = carry({});
        EXPECT_NEAR(second, 1'000'000, 50);
        EXPECT_EQ(reader.number_of(second), 2);
        EXPECT_EQ(reader.number_of(second), 2);
        EXPECT_EQ(reader.number_of(carry(closing_number)), closing_number);
    }
}

TEST(time_in_payload, is_none_from_a_writer_that_put_none) {
    std::string payload(8, payload_filler);
    EXPECT_EQ(time_in_payload(payload), 0);
    put_time(1234, payload);
    EXPECT_EQ(time_in_payload(payload), 1234);
    EXPECT_EQ(time_in_payload(payload.substr(0, 7)), 0);
}

TEST(traffic, stamps_a_paced_sample_with_the_time_at_which_it_was_due) {
    fake_library library;
    std::vector<std::int64_t> due;
    library.on_write = [&](const sample& value) {
        if (due.empty()) std::this_thread::sleep_for(20ms);
        due.push_back(value.due_ns);
        return std::nullopt;
    };
    fake_library::participant participant(library);
    const entity writer{.id = "w"};
    observation_log log;
    traffic metered(log, 0s);
    metered.create(participant, writer);
    metered.perform({action::burst{.count = 3, .period = 1ms}});
    EXPECT_THAT(due, testing::ElementsAre(due.at(0), due.at(0) + 1'000'000, due.at(0) + 2'000'000));
}

}  // namespace
}  // namespace iop
