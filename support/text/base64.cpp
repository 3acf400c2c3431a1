#include "support/text/base64.hpp"

#include <algorithm>
#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/binary_from_base64.hpp>
#include <boost/archive/iterators/transform_width.hpp>
#include <cctype>

namespace iop {

namespace boost_iterators = boost::archive::iterators;

std::string to_base64(std::string_view bytes) {
    using encoder = boost_iterators::base64_from_binary<boost_iterators::transform_width<const char*, 6, 8>>;
    std::string text(encoder(bytes.begin()), encoder(bytes.end()));
    return text.append((3 - bytes.size() % 3) % 3, '=');
}

std::string from_base64(std::string_view text) {
    using decoder = boost_iterators::transform_width<boost_iterators::binary_from_base64<const char*>, 8, 6>;
    const auto is_digit = [](unsigned char each) { return std::isalnum(each) != 0 || each == '+' || each == '/'; };
    const std::string_view digits(text.begin(), std::ranges::find_if_not(text, is_digit));
    std::string bytes(digits.size() * 6 / 8, '\0');
    decoder next(digits.begin());
    for (auto& each : bytes) {
        each = *next;
        ++next;
    }
    return bytes;
}

}  // namespace iop
