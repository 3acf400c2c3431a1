#include "circuits/judging/wire/read_wire.hpp"
#include "tests/circuits/made_up.hpp"
#include "tests/rtps_packets.hpp"

namespace iop {
namespace {

class under_security : public testing::Test {
  protected:
    under_security() {
        finished.observed.observations = {saw("writer", event_kind::created), saw("reader", event_kind::created)};
        for (const auto* role : {"sender", "receiver"}) finished.observed.links[role] = {.datagrams = 1};
    }

    void send(const std::string& from, const std::string& bytes) {
        finished.packets.push_back({.became = fate::read,
                                    .bytes = bytes,
                                    .sender = from,
                                    .readers = {from == "sender" ? "receiver" : "sender"}});
    }

    /// The two ends take turns.
    void shake_hands(std::initializer_list<std::string> parts) {
        for (const auto& each : parts) send(each == "Reply" ? "receiver" : "sender", "DDS:Auth:PKI-DH:1.0+" + each);
    }

    std::string first_finding(const std::string& promises = "") {
        const auto subject =
            case_of("<security/><writer type='Blob' bytes='1K'/><reader type='Blob'/><expect><matched/>" + promises +
                    "</expect>");
        finished.observed.wire = read_wire(subject, finished);
        const auto found = judge(subject, finished).found;
        return found.empty() ? "" : found.front().code;
    }

    trial finished;
};

TEST_F(under_security, a_handshake_is_unfinished_only_if_its_reply_comes_after_its_end) {
    finished.observed.observations.push_back(
        {.entity = "writer", .event = event_kind::timed_out, .details = seen::shortfall{"decided", 0, 1}});
    shake_hands({"Req", "Reply", "Reply", "Final"});
    EXPECT_EQ(first_finding(), "writer.no-match");
    shake_hands({"Reply"});
    EXPECT_EQ(first_finding(), "receiver.unfinished-handshake");
    shake_hands({"Final"});
    EXPECT_EQ(first_finding(), "receiver.unfinished-handshake");
    finished.observed.observations.push_back(saw("reader", event_kind::matched));
    EXPECT_EQ(first_finding(), "writer.no-match");
}

TEST_F(under_security, any_piece_of_a_payload_gives_it_away) {
    finished.observed.observations.insert(finished.observed.observations.end(),
                                          {saw("writer", event_kind::matched), saw("reader", event_kind::matched),
                                           wrote("writer", "BLUE", 1, 1), sample("reader", "BLUE", 1)});
    std::string piece = "odd";
    for (std::uint32_t word = 70'000; word < 70'003; ++word) piece += packets::word(word * payload_word_step + 5);
    send("sender", piece + "and more");
    EXPECT_EQ(first_finding("<marker is='hidden'/>"), "");
    send("sender", piece + packets::word(70'003 * payload_word_step + 5));
    EXPECT_EQ(first_finding("<marker is='hidden'/>"), "writer.exposed");
}

}  // namespace
}  // namespace iop
