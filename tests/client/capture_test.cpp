#include "control/protocol/role_wire.hpp"
#include "support/text/base64.hpp"
#include "tests/client/fake_surroundings.hpp"

namespace iop {
namespace {

using testing::HasSubstr;

constexpr std::size_t empty_file_size = 24;

/// From 192.0.2.`source` to 192.0.2.1.
std::string udp_packet(int source, int port, const std::string& payload = "RTPS") {
    std::string packet(28, '\0');
    packet[0] = 0x45;
    packet[9] = 17;
    packet.replace(12, 8, {'\xc0', 0, 2, static_cast<char>(source), '\xc0', 0, 2, 1});
    packet.replace(22, 2, {static_cast<char>(port / 256), static_cast<char>(port % 256)});
    return packet + payload;
}

packet_log log_of_domain_1() {
    return packet_log({.network = {.address = "192.0.2.1", .peers = {"192.0.2.2"}}, .participants = {{.domain = 1}}});
}

bool is_kept(const std::string& packet) {
    auto log = log_of_domain_1();
    log.offer(0s, packet);
    return log.pcap_file().size() > empty_file_size;
}

TEST(packet_log, keeps_only_its_own_hosts_and_domains) {
    EXPECT_TRUE(is_kept(udp_packet(2, 7650)));
    EXPECT_TRUE(is_kept(udp_packet(1, 7899)));
    for (const int port : {53, 7649, 7900}) EXPECT_FALSE(is_kept(udp_packet(2, port)));
    EXPECT_FALSE(is_kept(udp_packet(3, 7650)));
    for (std::size_t size = 0; size < 24; ++size) EXPECT_FALSE(is_kept(udp_packet(2, 7650).substr(0, size)));
}

TEST(packet_log, drops_the_middle_of_a_long_capture) {
    auto log = log_of_domain_1();
    for (int i = 0; i < 100; ++i)
        log.offer(0s, udp_packet(2, 7650, "<" + std::to_string(i) + ">" + std::string(60'000, 'x')));
    const auto file = log.pcap_file();
    EXPECT_LE(file.size(), max_capture_size);
    EXPECT_NE(file.find("<0>"), std::string::npos);
    EXPECT_EQ(file.find("<50>"), std::string::npos);
    EXPECT_NE(file.find("<99>"), std::string::npos);
}

class capturing : public client_fixture {
  protected:
    control_message assign() {
        enlist_with_a();
        auto assignment = request(control_type::assign_role, 1);
        assignment.headers[header::capture] = true;
        engine.on_message(assignment);
        outside.drivers.back().says_hello();
        outside.drivers.back().says(R"({"type":"accepted"})");
        return reply();
    }
};

TEST_F(capturing, sends_the_packets_of_a_driver_that_crashed) {
    EXPECT_TRUE(assign().flag(header::capture));
    engine.on_message(request(control_type::start, 2));
    outside.drivers.back().exits({.signal = 11});
    wait(50ms);
    const auto report = reply();
    EXPECT_EQ(report.text(header::fault), "crashed");
    EXPECT_EQ(read_report(report.body).file.value().bytes.size(), empty_file_size);
}

TEST_F(capturing, does_not_lose_a_crash_when_the_role_is_ended_meanwhile) {
    assign();
    engine.on_message(request(control_type::start, 2));
    outside.drivers.back().exits({.signal = 11});
    engine.on_message(request(control_type::end_role, 3));
    wait(50ms);
    EXPECT_EQ(reply().text(header::fault), "crashed");
}

TEST_F(capturing, plays_the_role_without_the_privilege) {
    outside.can_capture = false;
    const auto acceptance = assign();
    EXPECT_EQ(acceptance.type, control_type::accept_role);
    EXPECT_FALSE(acceptance.flag(header::capture));
    EXPECT_THAT(acceptance.text(header::reason), HasSubstr("privilege"));
}

}  // namespace
}  // namespace iop
