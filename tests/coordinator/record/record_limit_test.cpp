#include <gmock/gmock.h>

#include "coordinator/record/record_reader.hpp"

namespace iop {
namespace {

class endless_line : public std::streambuf {
    int_type underflow() override {
        setg(piece_.data(), piece_.data(), piece_.data() + piece_.size());
        return ' ';
    }

    std::string piece_ = std::string(1U << 16U, ' ');
};

TEST(judge_record, gives_up_on_a_line_that_never_ends) {
    endless_line source;
    std::istream record(&source);
    EXPECT_THAT([&] { judge_record(record, "run.jsonl"); },
                testing::ThrowsMessage<input_error>(testing::StrEq("run.jsonl:1: the line is over 512 MiB long")));
}

}  // namespace
}  // namespace iop
