#include <arpa/inet.h>
#include <sys/socket.h>

#include "client/host/linux_probe.hpp"
#include "control/protocol/role_wire.hpp"
#include "support/json/json_fields.hpp"
#include "support/process/unique_fd.hpp"
#include "tests/client/fake_surroundings.hpp"

namespace iop {
namespace {

class watched_role : public client_fixture {
  protected:
    watched_role() {
        outside.host.network = {.counted = {.receive_drops = 100, .reassembly_failures = 50},
                                .reassembly_memory = 1000,
                                .reassembly_limit = 4000};
        enlist_with_a();
        driver = &accepted_role();
    }

    host_report report_after(control_type type, std::string_view answer = R"({"type":"report","complete":true})") {
        engine.on_message(request(type, ++sequence));
        driver->says(answer);
        return from_json_text<host_report>(reply().text(header::host));
    }

    fake_driver* driver = nullptr;
    std::int64_t sequence = 1;
};

TEST_F(watched_role, reports_what_was_counted_since_it_began_and_the_peak_of_the_memory) {
    outside.host.network.reassembly_memory = 3900;
    wait(tick_period);
    outside.host.network = {.counted = {.receive_drops = 107, .reassembly_failures = 53},
                            .reassembly_memory = 1500,
                            .reassembly_limit = 4000};
    outside.host.drops = 2;
    EXPECT_EQ(report_after(control_type::status_request),
              (host_report{.counted = {.receive_drops = 7, .reassembly_failures = 3},
                           .reassembly_memory = 3900,
                           .reassembly_limit = 4000,
                           .reassembly_growth = 500,
                           .socket_drops = 2}));
}

TEST_F(watched_role, remembers_a_step_of_the_clock_that_was_undone) {
    outside.boot_time -= 3s;
    wait(tick_period);
    outside.boot_time += 3s;
    EXPECT_EQ(report_after(control_type::start).clock_step, -3s);
}

TEST_F(watched_role, looks_for_shortages_only_when_it_has_trouble) {
    outside.host.used_up = {{resource::threads, "none left"}};
    EXPECT_THAT(report_after(control_type::start).shortages, testing::IsEmpty());
    EXPECT_EQ(report_after(control_type::start, R"({"type":"report","complete":false})").shortages,
              outside.host.used_up);
}

TEST_F(watched_role, tells_of_a_shortage_with_a_crash) {
    outside.host.used_up = {{resource::threads, "none left"}};
    engine.on_message(request(control_type::start, 2));
    driver->exits({.signal = SIGABRT});
    EXPECT_EQ(from_json_text<host_report>(reply().text(header::host)).shortages, outside.host.used_up);
}

TEST(step_meter, does_not_take_a_delay_between_two_readings_for_a_step) {
    step_meter meter;
    meter.on_reading(0s, 100s, 0s);
    meter.on_reading(1s, 103s, 3s);
    EXPECT_EQ(meter.farthest(), 0s);
}

TEST(linux_probe, finds_counters_by_their_names) {
    const auto read = parse_network(
        "Ip: InDiscards OutDiscards ReasmTimeout ReasmOKs ReasmFails\nIp: 1 2 4 8 16\n"
        "Udp: NoPorts RcvbufErrors SndbufErrors\nUdp: 9 5 6\nUdpLite: NoPorts RcvbufErrors\nUdpLite: 70 80\n",
        "UDP: inuse 3 mem 2\nFRAG: inuse 40 memory 4200000\n", "4194304\n");
    EXPECT_EQ(read.counted, (drop_counters{5, 6, 3, 16, 4}));
    EXPECT_EQ(read.reassembly_memory, 4200000);
    EXPECT_EQ(read.reassembly_limit, 4194304);
    EXPECT_EQ(parse_network("", "", "").counted, drop_counters{});
}

TEST(linux_probe, counts_the_drops_at_one_process_alone) {
    const unique_fd full(socket(AF_INET, SOCK_DGRAM, 0));
    const int least = 1;
    setsockopt(full.get(), SOL_SOCKET, SO_RCVBUF, &least, sizeof least);
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    auto* const name = reinterpret_cast<sockaddr*>(&address);
    ASSERT_EQ(bind(full.get(), name, size), 0);
    ASSERT_EQ(getsockname(full.get(), name, &size), 0);
    for (int i = 0; i < 50; ++i) sendto(full.get(), "x", 1, 0, name, size);
    EXPECT_GT(linux_probe().socket_drops({.pid = getpid()}), 0);
    EXPECT_EQ(linux_probe().socket_drops({.pid = getppid()}), 0);
}

}  // namespace
}  // namespace iop
