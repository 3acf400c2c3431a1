#include "circuits/judging/wire/diagnosis.hpp"
#include "circuits/judging/wire/key_hash.hpp"
#include "circuits/judging/wire/read_wire.hpp"
#include "tests/circuits/made_up.hpp"
#include "tests/circuits/types/read_types.hpp"
#include "tests/rtps_packets.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// A writer has written the samples 1 and 2, and its reader has taken the first.
class on_the_wire : public testing::Test {
  protected:
    on_the_wire() {
        finished.observed.observations = {saw("writer", event_kind::created), saw("reader", event_kind::created),
                                          saw("writer", event_kind::matched), saw("reader", event_kind::matched),
                                          wrote("writer", "BLUE", 1, 2),      sample("reader", "BLUE", 1)};
        for (const auto* role : {"sender", "receiver"})
            finished.observed.links[role] = {.datagrams = 1, .lost = 1, .with_samples = 1};
        send(packets::data(1, packets::announcement(""), packets::announcer_of_writers()));
        send(packets::data(1, shape(1)));
    }

    static std::string shape(int size) {
        return packets::xcdr1(packets::text("BLUE") + packets::word(0, 8) + packets::word(size));
    }

    void send(const std::string& submessages, fate became = fate::read) {
        finished.packets.push_back({.became = became, .bytes = packets::message(submessages), .sender = "sender"});
        if (became == fate::read) finished.packets.back().readers = {"receiver"};
    }

    verdict judged(const std::string& promise) {
        subject =
            case_of("<writer/><reader/><steps><write count='2'/></steps><expect><matched/>" + promise + "</expect>");
        finished.observed.wire = read_wire(subject, finished);
        return judge(subject, finished);
    }

    std::string diagnosis() {
        const auto found = judged("<took numbers='1-2'/>").found;
        const auto said = diagnose(subject, finished.observed, found).at(0);
        return said.text + " [" + said.at_fault + "]";
    }

    test_case subject;
    trial finished;
};

TEST_F(on_the_wire, a_sample_in_no_frame_is_the_writers_fault_unless_frames_are_missing) {
    EXPECT_EQ(diagnosis(), "writer wrote sample 2, and no frame has it [writer]");
    finished.observed.links["sender"].unrecorded = 1;
    EXPECT_EQ(diagnosis(), "writer wrote sample 2, and no frame has it []");
}

TEST_F(on_the_wire, a_sample_that_arrived_is_the_readers_fault_once_all_its_fragments_have) {
    send(packets::fragment(2, shape(2), 1, 16));
    send(packets::fragment(2, shape(2), 2, 16), fate::dropped);
    EXPECT_EQ(diagnosis(),
              "sample 2 of writer left in frame 3 and never arrived whole; the link dropped 1 datagram with it []");
    send(packets::fragment(2, shape(2), 2, 16));
    EXPECT_EQ(diagnosis(), "sample 2 of writer arrived in frame 5, and reader did not deliver it [reader]");
}

TEST_F(on_the_wire, an_unanswered_request_is_the_writers_fault) {
    send(packets::data(2, shape(2)), fate::dropped);
    finished.packets.push_back({.bytes = packets::message(packets::acknack(2, 1U << 31U), 2), .readers = {"sender"}});
    EXPECT_EQ(diagnosis(),
              "sample 2 of writer did not arrive, frame 4 asked for it, and it was not sent again [writer]");
}

TEST_F(on_the_wire, a_repair_counts_only_after_a_loss) {
    EXPECT_EQ(judged("<repaired/>").outcome, outcome_kind::error);
    send(packets::data(2, shape(2)), fate::dropped);
    EXPECT_THAT(judged("<repaired/>").found, ElementsAre(has_code("writer.unrepaired")));
    send(packets::data(2, shape(2)));
    EXPECT_EQ(judged("<repaired/>").outcome, outcome_kind::pass);
}

TEST_F(on_the_wire, a_sample_is_withheld_only_if_the_capture_is_whole) {
    EXPECT_EQ(judged("<withheld numbers='2'/>").outcome, outcome_kind::pass);
    EXPECT_THAT(judged("<withheld numbers='1'/>").reason, HasSubstr("frame 2 has sample 1"));
    EXPECT_EQ(judged("<withheld numbers='3'/>").outcome, outcome_kind::error);
    finished.observed.links["sender"].unrecorded = 1;
    EXPECT_EQ(judged("<withheld numbers='2'/>").outcome, outcome_kind::error);
}

TEST_F(on_the_wire, the_encoding_and_the_announcement_are_those_of_the_packets) {
    EXPECT_EQ(judged("<sent encoding='xcdr1'/><announced entity='writer'/>").outcome, outcome_kind::pass);
    EXPECT_THAT(judged("<sent encoding='xcdr2'/>").found, ElementsAre(has_code("writer.wrong-encoding")));
    EXPECT_THAT(judged("<announced entity='reader'/>").found, ElementsAre(has_code("reader.unannounced")));
    EXPECT_THAT(judged("<announced entity='writer' parameter='partition' is='a'/>").found,
                ElementsAre(has_code("writer.wrong-announcement")));
}

TEST_F(on_the_wire, a_case_is_unsupported_if_its_samples_went_around_the_link) {
    for (auto& [role, counts] : finished.observed.links) counts.with_samples = 0;
    EXPECT_EQ(judged("<sent/>").outcome, outcome_kind::unsupported);
}

TEST(key_hash, is_the_key_itself_only_if_every_key_of_the_type_fits) {
    using namespace std::string_literals;
    const auto hash_with = [](const std::string& bound) {
        return reference_key_hash(type_in("struct T { @key octet a; long b; @key string<" + bound + "> c; };"),
                                  R"({"a": 1, "b": 2, "c": "x"})", 4);
    };
    EXPECT_EQ(hash_with("7"), "\1\0\0\0\0\0\0\2x\0\0\0\0\0\0\0"s);
    EXPECT_EQ(hash_with("8"), "\x6f\xbf\x22\x21\x52\x14\xc9\x6f\xea\xed\x54\x43\x11\xb6\x25\x11"s);
}

}  // namespace
}  // namespace iop
