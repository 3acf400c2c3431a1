#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <string_view>

namespace iop {

/// Reads bytes that may hold anything. A read past the end gives zero, and leaves it `is_short`.
class cursor {
  public:
    cursor(std::string_view bytes, bool is_little_endian) : bytes_(bytes), is_little_endian_(is_little_endian) {}

    std::string_view take(std::size_t length) {
        if (length > left()) {
            is_short_ = true;
            position_ = bytes_.size();
            return {};
        }
        position_ += length;
        return bytes_.substr(position_ - length, length);
    }

    template <class Number>
    Number read() {
        std::array<char, sizeof(Number)> raw{};
        std::ranges::copy(take(raw.size()), raw.begin());
        if (is_little_endian_ != (std::endian::native == std::endian::little)) std::ranges::reverse(raw);
        return std::bit_cast<Number>(raw);
    }

    void align(std::size_t size) { position_ = std::min((position_ + size - 1) / size * size, bytes_.size()); }
    std::string_view rest() { return take(left()); }

    [[nodiscard]] std::size_t position() const { return position_; }
    [[nodiscard]] std::size_t left() const { return bytes_.size() - position_; }
    [[nodiscard]] bool is_short() const { return is_short_; }
    [[nodiscard]] bool is_little_endian() const { return is_little_endian_; }

  private:
    std::string_view bytes_;
    std::size_t position_ = 0;
    bool is_little_endian_;
    bool is_short_ = false;
};

}  // namespace iop
