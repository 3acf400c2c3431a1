#include "support/text/base64.hpp"

#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/binary_from_base64.hpp>
#include <boost/archive/iterators/transform_width.hpp>

namespace iop {

namespace boost_iterators = boost::archive::iterators;

std::string to_base64(std::string_view bytes) {
    using encoder = boost_iterators::base64_from_binary<boost_iterators::transform_width<const char*, 6, 8>>;
    std::string text(encoder(bytes.begin()), encoder(bytes.end()));
    return text.append((3 - bytes.size() % 3) % 3, '=');
}

std::string from_base64(std::string_view text) {
    using decoder = boost_iterators::transform_width<boost_iterators::binary_from_base64<const char*>, 8, 6>;
    const auto digits =
        text.substr(0, text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"));
    std::string bytes(digits.size() * 6 / 8, '\0');
    decoder next(digits.begin());
    for (auto& each : bytes) {
        each = *next;
        ++next;
    }
    return bytes;
}

}  // namespace iop
