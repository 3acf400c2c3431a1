#include "control/amqp/password_file.hpp"

#include <gtest/gtest.h>

#include <sstream>

namespace iop {
namespace {

using namespace std::string_literals;

std::string password_in(const std::string& bytes) {
    std::istringstream file(bytes);
    return read_password(file);
}

TEST(password_file, gives_the_first_line_however_it_was_saved) {
    // In UTF-16 and UTF-32, U+010A holds the byte of a line feed.
    for (const auto& bytes : {"a\u010A "s, "a\u010A \nnext"s, "a\u010A \r\n"s, "a\u010A \rnext"s, "\uFEFFa\u010A \r\n"s,
                              "\xFF\xFE\x61\0\n\x01 \0\r\0\n\0"s, "\xFE\xFF\0\x61\x01\n\0 "s,
                              "\xFF\xFE\0\0\x61\0\0\0\n\x01\0\0 \0\0\0\n\0\0\0"s}) {
        EXPECT_EQ(password_in(bytes), "a\u010A ") << testing::PrintToString(bytes);
    }
}

TEST(password_file, gives_nothing_for_a_mark_alone_or_a_broken_encoding) {
    for (const auto& bytes : {""s, "\uFEFF\r\n"s, "\xFF\xFE"s, "\xFF\xFE\x61\0\x62"s})
        EXPECT_EQ(password_in(bytes), "");
}

}  // namespace
}  // namespace iop
