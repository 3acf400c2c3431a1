#include "circuits/wire/capture.hpp"
#include "circuits/wire/discovery.hpp"
#include "tests/circuits/made_up.hpp"
#include "tests/rtps_packets.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::Pair;

TEST(rtps, reads_whose_a_submessage_is_and_what_it_asks_for) {
    const auto bytes = packets::message(packets::acknack(7, 0xa000'0000), 2);
    const auto request = rtps::decode(bytes).at(1);
    EXPECT_EQ(rtps::text_of(request.writer), "01010101010101010101010100000102");
    EXPECT_THAT(request.asked, ElementsAre(7, 9));
}

TEST(rtps, reads_big_endian_and_a_last_submessage_without_a_length) {
    using namespace std::string_literals;
    const auto bytes = packets::message("\x15\x04\0\0\0\0\0\x10\0\0\0\0\0\0\1\2\0\0\0\1\0\0\0\2rest"s);
    const auto sample = rtps::decode(bytes).at(0);
    EXPECT_EQ(sample.sequence, 0x1'0000'0002);
    EXPECT_EQ(sample.payload, "rest");
}

TEST(rtps, reads_a_cut_message_as_far_as_it_is_whole) {
    const auto first = packets::message(packets::heartbeat(1, 5));
    const auto whole = first + packets::data(5, "abcd");
    for (std::size_t size = 0; size < whole.size(); ++size)
        EXPECT_EQ(rtps::decode(std::string_view(whole).substr(0, size)).size(), size < first.size() ? 0U : 1U);
}

TEST(rtps, spells_an_announcement_as_a_suite_file_does) {
    using namespace packets;
    const auto said = rtps::decode_endpoint(
        announcement(parameter(0x29, word(2) + text("a") + text("b*")) + parameter(0x23, word(1) + word(1U << 31U)) +
                     parameter(0x2b, word(INT32_MAX) + word(UINT32_MAX)) + parameter(0x1d, word(9))));
    EXPECT_THAT(said.value().parameters,
                ElementsAre(Pair("deadline", "1500ms"), Pair("durability", "the unknown kind 9"),
                            Pair("lifespan", "infinite"), Pair("partition", "a,b*"), Pair("topic", "Square")));
    EXPECT_EQ(said->defect, "");
    EXPECT_THAT(rtps::decode_endpoint(announcement(parameter(0x23, word(1)))).value().defect,
                testing::HasSubstr("cut short"));
}

TEST(capture, has_each_datagram_once_with_those_that_read_it) {
    const auto through_a_file = [](const std::vector<datagram>& packets) { return read_pcap(write_pcap(packets)); };
    const auto all = merge({{"b", through_a_file({{.at = 4ms, .became = fate::read, .bytes = "one"},
                                                  {.at = 5ms, .became = fate::read, .bytes = "a stranger's"}})},
                            {"a", through_a_file({{.at = 1ms, .became = fate::dropped, .bytes = "one"},
                                                  {.at = 2ms, .bytes = "two"},
                                                  {.at = 3ms, .bytes = "one"}})}});
    std::vector<std::string> lines;
    lines.reserve(all.size());
    for (const auto& each : all)
        lines.push_back(each.sender + ">" + join({each.readers.begin(), each.readers.end()}, "") + " " + each.bytes);
    EXPECT_THAT(lines, ElementsAre("a> one", "a> two", "a>b one", ">b a stranger's"));
    EXPECT_THAT([] { read_pcap("junk"); }, refuses_with("no pcap file"));
}

}  // namespace
}  // namespace iop
