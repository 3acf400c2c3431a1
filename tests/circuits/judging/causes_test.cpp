#include "circuits/judging/causes/causes.hpp"

#include <gmock/gmock.h>

#include "circuits/judging/judge.hpp"

namespace iop {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

class blame : public testing::Test {
  protected:
    /// The cause that excuses a verdict with this one finding, or `unchanged`.
    std::string after(const std::string& code, outcome_kind outcome = outcome_kind::fail) {
        return find_cause({outcome, "as judged", {{code, "as found"}}}, subject, finished, {}, {}).value_or(unchanged);
    }

    std::string after_crash(const std::string& ending, outcome_kind outcome = outcome_kind::fail) {
        finished.observed.faults = {{fault_kind::crashed, "receiver", "receiver on b: the driver " + ending}};
        return after("receiver.crashed", outcome);
    }

    void fill_reassembly() {
        host = {.counted = {.reassembly_failures = 12}, .reassembly_memory = 4200, .reassembly_limit = 4096};
    }

    void refuse(const std::string& text) {
        finished.observed.observations = {
            {.entity = "reader", .event = event_kind::refused, .details = seen::note{text}}};
    }

    test_case subject{.endpoints = {{.spec = {.id = "writer"}},
                                    {.spec = {.id = "reader", .kind = entity_kind::reader}, .on = side::receiver}}};
    qos_settings& reader = subject.endpoints.back().spec.qos;
    trial finished{.sender = "a", .receiver = "b"};
    host_report& host = finished.host.reports["b"];
    const std::string unchanged = "no cause";
};

TEST_F(blame, goes_to_full_reassembly_memory_for_what_is_missing) {
    fill_reassembly();
    EXPECT_THAT(after("reader.no-samples"), StartsWith("the IP reassembly memory on the host of 'b' was full"));
    EXPECT_THAT(after("writer.no-match"), HasSubstr("reassembly"));
    EXPECT_TRUE(find_host_cause(finished));
}

TEST_F(blame, stays_with_the_library_for_what_no_loss_or_delay_can_do) {
    fill_reassembly();
    EXPECT_EQ(after("reader.reordered"), unchanged);
    EXPECT_EQ(after("reader.unexpected-sample"), unchanged);
    host.clock_step = 5s;
    finished.stalls["b"] = 2s;
    for (const auto* code : {"reader.corrupt", "writer.unexpected-match", "reader.repeated", "reader.refused"})
        EXPECT_EQ(after(code), unchanged) << code;
    EXPECT_EQ(after_crash("was killed by SIGSEGV"), unchanged);
    EXPECT_FALSE(find_host_cause(finished));
}

TEST_F(blame, leaves_a_known_issue_and_a_pass_alone) {
    fill_reassembly();
    host.clock_step = 5s;
    EXPECT_EQ(after("reader.no-samples", outcome_kind::known_issue), unchanged);
    EXPECT_EQ(after("reader.no-samples", outcome_kind::pass), unchanged);
}

TEST_F(blame, needs_both_a_full_memory_and_fragments_dropped_during_the_case) {
    fill_reassembly();
    host.counted.reassembly_timeouts = host.counted.reassembly_failures;
    EXPECT_EQ(after("reader.no-samples"), unchanged);
    fill_reassembly();
    host.reassembly_memory = 2000;
    EXPECT_EQ(after("reader.no-samples"), unchanged);
}

TEST_F(blame, stays_with_a_reliable_reader_whatever_was_dropped) {
    subject.endpoints.front().spec.bytes = 900'000;
    host = {.counted = {900, 900, 900, 900, 0}, .reassembly_growth = 100'000, .socket_drops = 900};
    EXPECT_EQ(after("reader.lost"), unchanged);
}

TEST_F(blame, leaves_a_best_effort_reader_only_for_drops_at_its_own_sockets) {
    reader.reliability = reliability_kind::best_effort;
    host = {.counted = {.receive_drops = 900}, .reassembly_growth = 100'000};
    finished.host.reports["a"].socket_drops = 3;
    EXPECT_EQ(after("reader.too-few"), unchanged);
    host.socket_drops = 3;
    EXPECT_THAT(after("reader.too-few"), StartsWith("the host of 'b' dropped 3 datagrams"));
    EXPECT_EQ(after("reader.no-match"), unchanged);
}

TEST_F(blame, goes_to_the_network_for_large_best_effort_samples_that_stayed_incomplete) {
    reader.reliability = reliability_kind::best_effort;
    subject.endpoints.front().spec.bytes = 900'000;
    EXPECT_EQ(after("reader.no-samples"), unchanged);
    host.reassembly_growth = 100'000;
    EXPECT_THAT(after("reader.no-samples"), StartsWith("the network lost IP fragments"));
}

TEST_F(blame, goes_to_whoever_ended_a_driver) {
    for (const auto* ending : {"was killed by SIGTERM", "was killed by SIGKILL while it ended its role",
                               "was killed by SIGINT", "was killed by SIGXCPU", "exited with status 143"}) {
        EXPECT_THAT(after_crash(ending), StartsWith("a driver of 'b' was ended from outside")) << ending;
    }
    for (const auto* ending : {"was killed by SIGSEGV", "was killed by SIGABRT", "exited with status 1"})
        EXPECT_EQ(after_crash(ending), unchanged) << ending;
}

TEST_F(blame, makes_an_error_that_does_not_repeat_a_known_issue) {
    finished.observed.faults = {{fault_kind::crashed, "receiver", "receiver on b: the driver was killed by SIGTERM"}};
    const known_failure known{.issue = "crash", .reason = "The library crashes.", .findings = {"receiver.crashed"}};
    const auto judged = judge(subject, finished, {&known});
    EXPECT_EQ(judged.outcome, outcome_kind::error);
    EXPECT_THAT(judged.reason, testing::EndsWith("Meanwhile: receiver on b: the driver was killed by SIGTERM"));
}

TEST_F(blame, stays_with_a_driver_that_crashed_beside_one_that_was_ended) {
    finished.observed.faults = {{fault_kind::crashed, "sender", "sender on a: the driver was killed by SIGTERM"},
                                {fault_kind::crashed, "receiver", "receiver on b: the driver was killed by SIGSEGV"}};
    EXPECT_EQ(after("receiver.crashed"), unchanged);
}

TEST_F(blame, goes_to_a_lack_of_threads_only_where_a_driver_stumbled) {
    finished.host.reports["a"].shortages = {{resource::threads, "none left"}};
    EXPECT_EQ(after("reader.no-samples"), unchanged);
    EXPECT_EQ(after_crash("was killed by SIGABRT"), unchanged);
    host = {.shortages = {{resource::threads, "none left"}}, .limits = {{resource::threads, "ulimit -u 256"}}};
    EXPECT_THAT(after_crash("was killed by SIGABRT"),
                StartsWith("the host of 'b' ran out of threads and processes (none left; ulimit -u 256)"));
}

TEST_F(blame, follows_the_last_words_of_a_driver) {
    finished.observed.logs["receiver"] = "what(): Resource temporarily unavailable";
    EXPECT_THAT(after_crash("was killed by SIGABRT"), HasSubstr("ran out of threads"));
    finished.observed.logs["receiver"] = "socket: Too many open files";
    EXPECT_THAT(after_crash("was killed by SIGABRT"), HasSubstr("ran out of file descriptors"));
}

TEST_F(blame, for_a_failed_allocation_needs_a_limit) {
    finished.observed.logs["receiver"] = "what(): std::bad_alloc";
    EXPECT_EQ(after_crash("was killed by SIGABRT"), unchanged);
    host.limits = {{resource::memory, "ulimit -v 90000"}};
    EXPECT_THAT(after_crash("was killed by SIGABRT"), HasSubstr("ran out of memory for a driver (ulimit -v 90000)"));
}

TEST_F(blame, goes_to_a_full_folder_only_where_it_is_used) {
    host.shortages = {{resource::folder, "/tmp is full"}, {resource::shared_memory, "/dev/shm is full"}};
    refuse("create_datareader failed");
    EXPECT_EQ(after("reader.refused"), unchanged);
    reader.durability = durability_kind::transient;
    EXPECT_THAT(after("reader.refused"), HasSubstr("(/tmp is full)"));
    EXPECT_THAT(after_crash("was killed by SIGBUS"), HasSubstr("(/dev/shm is full)"));
}

TEST_F(blame, goes_to_a_clock_that_was_set) {
    host.clock_step = -5s;
    EXPECT_THAT(after("reader.excess-deadline_missed"),
                StartsWith("the system clock on the host of 'b' was set back by 5000 ms"));
}

TEST_F(blame, goes_to_clocks_that_disagree_only_where_timestamps_are_compared) {
    finished.host.clock_leads = {{"b", 5s}};
    EXPECT_EQ(after("reader.no-samples"), unchanged);
    reader.lifespan = 1s;
    EXPECT_THAT(after("reader.no-samples"), HasSubstr("are 5000 ms apart"));
    finished.host.clock_leads["a"] = 5s;
    EXPECT_EQ(after("reader.no-samples"), unchanged);
}

}  // namespace
}  // namespace iop
