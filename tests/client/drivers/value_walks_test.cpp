#include "client/drivers/runtime/binding/value_walks.hpp"

#include <gmock/gmock.h>

#include "client/drivers/runtime/binding/sample_access.hpp"

namespace iop {
namespace {

struct row_of_bytes {
    std::array<std::int8_t, 5> row{};
};

/// As `print_binding` would write it.
void walk_row(iop_walker* walker, void* data) {
    auto& row = static_cast<row_of_bytes*>(data)->row;
    walker->member(walker, "row");
    const auto length = walker->items(walker, row.size(), 5, 1);
    for (std::uint32_t index = 0; index < length; ++index) {
        walker->item(walker);
        row.at(index) = static_cast<std::int8_t>(walker->integer(walker, row.at(index), 8, 1));
        walker->leave(walker);
    }
    walker->leave(walker);
}

std::string stored_and_loaded(const std::string& values, bool folds_runs = false) {
    row_of_bytes data;
    store_values({"T", walk_row}, values, &data);
    return load_values({"T", walk_row}, &data, folds_runs);
}

TEST(values, come_back_as_they_were_written) {
    EXPECT_EQ(stored_and_loaded(R"({"row":[-128,{"*":[4,7]}]})"), R"({"row":[-128,7,7,7,7]})");
    EXPECT_EQ(stored_and_loaded(R"({"row":[-128,7,7,7,7]})", true), R"({"row":[-128,{"*":[4,7]}]})");
}

TEST(values, that_do_not_fit_are_refused_and_never_cut) {
    for (const auto* values : {R"({"row":[128,0,0,0,0]})", R"({"row":[1]})", R"({"rwo":[]})", R"({"row":"one"})"})
        EXPECT_THROW(stored_and_loaded(values), input_error) << values;
}

TEST(a_number, survives_in_a_timestamp_that_never_goes_back) {
    const std::chrono::nanoseconds now = 1'700'000'000s + 123'456'789ns;
    std::chrono::nanoseconds previous{};
    for (const auto number : {primer_number, std::int64_t{7}, std::int64_t{3}, highest_own_number}) {
        const auto stamp = timestamp_for(number, now, previous);
        EXPECT_GE(stamp, previous);
        previous = stamp;
        EXPECT_LT(std::chrono::abs(stamp - now), 10ms);
        for (const auto error : {-1ns, 0ns, 1ns}) EXPECT_EQ(number_in(stamp + error), number);
    }
}

}  // namespace
}  // namespace iop
