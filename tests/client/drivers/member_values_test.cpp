#include "client/drivers/runtime/samples/member_values.hpp"

#include <gmock/gmock.h>

namespace iop {
namespace {

/// As Cyclone's compiler would write it.
struct plain_struct {
    std::int8_t i8 = 0;
    float f32 = 0;
    char text[4]{};  // NOLINT(modernize-avoid-c-arrays)
    std::array<std::uint64_t, 2> row{};
};

std::string stored_and_loaded(const std::string& values) {
    plain_struct data;
    member_values::store<plain_struct>(values, &data);
    return member_values::load<plain_struct>(&data);
}

TEST(member_values, come_back_as_they_were_written) {
    const std::string values = R"({"f32":0.1,"i8":-128,"row":[0,18446744073709551615],"text":"é"})";
    EXPECT_EQ(stored_and_loaded(values), values);
    EXPECT_THAT(stored_and_loaded(R"({"f32":"-inf"})"), testing::HasSubstr(R"("f32":"-inf")"));
}

TEST(member_values, that_do_not_fit_are_refused_and_never_cut) {
    for (const auto* values :
         {R"({"i8":128})", R"({"text":"four"})", R"({"row":[1]})", R"({"txet":""})", R"({"f32":"one"})"}) {
        EXPECT_THROW(stored_and_loaded(values), input_error) << values;
    }
}

}  // namespace
}  // namespace iop
