#include "client/drivers/runtime/samples/payload.hpp"

#include "circuits/model/role.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace iop {
namespace {

/// No two words of a payload are equal, nor those of two samples at one place, so misplaced fragments show.
std::array<char, 4> word_at(std::size_t offset, std::int64_t number) {
    auto word =
        static_cast<std::uint32_t>(offset / 4 * payload_word_step + static_cast<std::uint64_t>(number) * 2246822519U);
    if constexpr (std::endian::native == std::endian::big) word = __builtin_bswap32(word);
    return std::bit_cast<std::array<char, 4>>(word);
}

}  // namespace

void fill_payload(std::string& payload, std::int64_t number, bool is_of_shape) {
    if (is_of_shape) return void(payload.assign(payload.size(), '\xff'));
    char* const bytes = payload.data();
    const auto size = payload.size();
    std::size_t offset = 0;
    for (; offset + 4 <= size; offset += 4) std::memcpy(bytes + offset, word_at(offset, number).data(), 4);
    std::memcpy(bytes + offset, word_at(offset, number).data(), size - offset);
}

std::optional<std::string> find_damage(std::string_view payload, std::int64_t number, bool is_of_shape) {
    thread_local std::string written;
    written.resize(payload.size());
    fill_payload(written, number, is_of_shape);
    if (payload == written) return std::nullopt;
    const auto [actual, expected] = std::ranges::mismatch(payload, written);
    return fmt::format("byte {} is {:#04x}, not {:#04x}", actual - payload.begin(), static_cast<unsigned char>(*actual),
                       static_cast<unsigned char>(*expected));
}

}  // namespace iop
