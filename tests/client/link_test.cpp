#include <fcntl.h>
#include <sys/mman.h>

#include <csignal>
#include <cstring>

#include "control/protocol/role_wire.hpp"
#include "tests/client/fake_surroundings.hpp"
#include "tests/rtps_packets.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// The test takes the place of the preloaded library.
class linked_role : public client_fixture {
  protected:
    static constexpr std::size_t mapped_size = 8U << 20U;

    void TearDown() override {
        if (shared != nullptr) munmap(shared, mapped_size);
    }

    void assign(const std::vector<step>& round, bool needs_link) {
        enlist_with_a();
        auto part = simple_role();
        part.participants = {{}};
        part.entities = {{.id = "w", .topic = "T"}};
        part.rounds.back() = round;
        if (needs_link) part.link.emplace();
        auto assignment = request(control_type::assign_role, 1);
        assignment.body = to_json_text(part);
        assignment.headers[header::capture] = true;
        engine.on_message(assignment);
    }

    void attach() {
        const auto& setting = outside.drivers.back().environment.back();
        const unique_fd file(open(setting.substr(setting.find('=') + 1).c_str(), O_RDWR | O_CLOEXEC));
        shared =
            static_cast<shared_link*>(mmap(nullptr, mapped_size, PROT_READ | PROT_WRITE, MAP_SHARED, file.get(), 0));
        ++shared->processes;
    }

    control_message accept() {
        outside.drivers.back().says_hello();
        outside.drivers.back().says(R"({"type":"accepted"})");
        return reply();
    }

    void record(const std::string& bytes, in_port_t port = 0, fate became = fate::sent) const {
        auto* start = shared->records() + shared->recorded.fetch_add(record_head::room_for(bytes.size()));
        const record_head head{.size = bytes.size(), .to = {.sin_port = port}, .became = became};
        std::memcpy(start, &head, sizeof head);
        std::ranges::copy(bytes, start + sizeof head);
    }

    role_report report_of_a_crash() {
        engine.on_message(request(control_type::start, 2));
        outside.drivers.back().exits({.signal = SIGSEGV});
        const auto report = reply();
        EXPECT_EQ(report.text(header::fault), "crashed");
        return read_report(report.body);
    }

    shared_link* shared = nullptr;
};

TEST_F(linked_role, sends_the_start_and_the_end_of_a_long_capture_also_after_a_crash) {
    assign({}, false);
    attach();
    EXPECT_TRUE(accept().flag(header::capture));
    for (int i = 0; i < 100; ++i) record("<" + std::to_string(i) + ">" + std::string(60'000, 'x'));
    const auto report = report_of_a_crash();
    const auto& file = report.file.value().bytes;
    EXPECT_LE(file.size(), max_capture_size);
    const auto packets = read_pcap(file);
    EXPECT_TRUE(packets.front().bytes.starts_with("<0>"));
    EXPECT_TRUE(packets.back().bytes.starts_with("<99>"));
    EXPECT_EQ(report.link.value().unrecorded, 100 - std::ssize(packets));
}

TEST_F(linked_role, sends_an_announcement_to_many_ports_once_and_all_else_whole) {
    assign({}, false);
    attach();
    accept();
    const auto announcement = packets::message(packets::data(1, "here", {0, 1, 0, '\xc2'}));
    const auto sample = packets::data(1, "data");
    for (const in_port_t port : {1, 2, 3, 1, 2})
        record(announcement + packets::submessage(0x80, 0, packets::word(port)), port);
    record(announcement, 4, fate::read);
    for (const in_port_t port : {5, 6}) record(announcement + sample, port);
    std::vector<int> ports;
    for (const auto& each : read_pcap(report_of_a_crash().file.value().bytes)) ports.push_back(each.to.sin_port);
    EXPECT_THAT(ports, ElementsAre(1, 1, 4, 5, 6));
}

TEST_F(linked_role, survives_a_driver_that_overwrites_the_link) {
    assign({}, false);
    attach();
    accept();
    std::memset(static_cast<void*>(shared), 0xff, mapped_size);
    const auto report = report_of_a_crash();
    EXPECT_TRUE(read_pcap(report.file.value().bytes).empty());
    EXPECT_EQ(report.link.value().datagrams, 0);
}

TEST_F(linked_role, is_played_without_a_capture_if_the_link_cannot_get_in) {
    assign({}, false);
    const auto acceptance = accept();
    EXPECT_EQ(acceptance.type, control_type::accept_role);
    EXPECT_FALSE(acceptance.flag(header::capture));
    EXPECT_THAT(acceptance.text(header::reason), HasSubstr("dynamically"));
}

TEST_F(linked_role, is_never_played_unimpaired) {
    assign({}, true);
    EXPECT_EQ(accept().type, control_type::decline);
    EXPECT_FALSE(outside.drivers.back().alive);
}

TEST_F(linked_role, is_declined_without_the_library) {
    outside.library = "/nonexistent/link.so";
    assign({}, true);
    EXPECT_THAT(reply().text(header::reason), HasSubstr("/nonexistent/link.so"));
    EXPECT_TRUE(outside.drivers.empty());
}

TEST_F(linked_role, is_cut_off_for_a_time_without_its_driver_hearing_of_it) {
    assign({{action::cut{.direction = direction_kind::outgoing, .lasts = 1s}, "w"}}, true);
    attach();
    accept();
    engine.on_message(request(control_type::start, 2));
    EXPECT_TRUE(shared->current().cuts_outgoing);
    EXPECT_FALSE(shared->current().cuts_incoming);
    EXPECT_TRUE(is_silent());
    (*outside.timer.lock())();
    EXPECT_FALSE(shared->current().cuts_outgoing);
    EXPECT_THAT(read_report(reply().body).observations,
                ElementsAre(testing::Field(&observation::event, event_kind::cut),
                            testing::Field(&observation::event, event_kind::mended)));
    EXPECT_THAT(outside.drivers.back().heard, ElementsAre(Not(HasSubstr("cut"))));
}

TEST_F(linked_role, is_thawed_before_it_is_ended) {
    assign({{action::freeze{}, "w"}}, false);
    accept();
    engine.on_message(request(control_type::start, 2));
    engine.on_message(request(control_type::end_role, 3));
    EXPECT_THAT(outside.drivers.back().signals, ElementsAre(SIGSTOP, SIGCONT));
}

}  // namespace
}  // namespace iop
