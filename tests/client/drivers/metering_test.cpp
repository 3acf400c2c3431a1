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
