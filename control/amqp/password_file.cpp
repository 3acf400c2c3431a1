#include "control/amqp/password_file.hpp"

#include <iconv.h>

#include <array>
#include <cstdint>
#include <string_view>

namespace iop {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t longest = 4096;
constexpr auto utf_8_mark = "\xEF\xBB\xBF"sv;

/// The mark of little-endian UTF-32 starts like that of UTF-16, so it comes first.
constexpr std::array wide_marks{std::pair("\xFF\xFE\0\0"sv, "UTF-32"), std::pair("\0\0\xFE\xFF"sv, "UTF-32"),
                                std::pair("\xFF\xFE"sv, "UTF-16"), std::pair("\xFE\xFF"sv, "UTF-16")};

std::string first_line_in_utf_8(std::string text, const char* encoding) {
    auto* converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) return {};
    std::string converted(text.size() * 2, '\0');
    char* in = text.data();
    char* out = converted.data();
    auto unread = text.size();
    auto room = converted.size();
    iconv(converter, &in, &unread, &out, &room);
    iconv_close(converter);
    converted.resize(converted.size() - room);
    const auto end = converted.find_first_of("\r\n");
    return end == std::string::npos && unread > 0 ? "" : converted.substr(0, end);
}

}  // namespace

std::string read_password(std::istream& file) {
    // It may be a pipe or a terminal that stays open, so no more is read than needed.
    std::string text;
    for (char letter = 0; text.size() < longest && !text.ends_with('\n') && file.get(letter);) text += letter;
    for (const auto& [mark, encoding] : wide_marks) {
        if (!text.starts_with(mark)) continue;
        for (char letter = 0; text.size() < 4 * longest && file.get(letter);) text += letter;
        return first_line_in_utf_8(text, encoding);
    }
    if (text.starts_with(utf_8_mark)) text.erase(0, utf_8_mark.size());
    return text.substr(0, text.find_first_of("\r\n"));
}

}  // namespace iop
