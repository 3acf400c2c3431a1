#include "client/drivers/runtime/samples/payload.hpp"

#include <gmock/gmock.h>

namespace iop {
namespace {

std::string payload_of(std::int64_t number, std::size_t size) {
    std::string payload(size, '\0');
    fill_payload(payload, number);
    return payload;
}

TEST(payload, has_the_documented_bytes) { EXPECT_EQ(payload_of(1, 6), "\x77\xca\xeb\x85\x28\x44"); }

TEST(payload, names_the_first_changed_byte) {
    auto payload = payload_of(7, 1001);
    EXPECT_EQ(find_damage(payload, 7), std::nullopt);
    payload.back() ^= 1;
    EXPECT_THAT(find_damage(payload, 7), testing::Optional(testing::HasSubstr("byte 1000 ")));
}

TEST(payload, of_another_sample_or_with_swapped_halves_is_damaged) {
    const auto payload = payload_of(7, 2048);
    EXPECT_TRUE(find_damage(payload, 8));
    EXPECT_TRUE(find_damage(payload.substr(1024) + payload.substr(0, 1024), 7));
}

}  // namespace
}  // namespace iop
