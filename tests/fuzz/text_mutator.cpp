// Nearly every change to a random byte of XML or JSON is a syntax error. Most of these change one number or string.
#include <algorithm>
#include <array>
#include <random>
#include <string>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" std::size_t LLVMFuzzerMutate(char* data, std::size_t size, std::size_t max_size);

namespace {

constexpr auto digits = "0123456789";
constexpr auto edges = std::to_array({"0", "1", "-1", "2", "64", "1000", "1000000", "2147483647", "-2147483648",
                                      "4294967296", "9223372036854775", "4611686018427387904", "9223372036854775807",
                                      "-9223372036854775808", "18446744073709551615", "1e308"});

void replace_number(std::string& text, std::size_t from, const char* number) {
    const auto digit = text.find_first_of(digits, from);
    if (digit == std::string::npos) return;
    // Wraps round to 0 when the text starts with the number.
    const auto begin = text.find_last_not_of("-0123456789", digit) + 1;
    text.replace(begin, text.find_first_not_of(digits, digit) - begin, number);
}

/// From an empty string, libFuzzer often gets to a word of its dictionary.
void mutate_string(std::string& text, std::size_t from, bool starts_empty) {
    auto opening = text.find('"', from);
    if (opening == std::string::npos) return;
    if (std::ranges::count(std::string_view(text).substr(0, opening), '"') % 2 != 0) {
        opening = text.rfind('"', opening - 1);
    }
    const auto old_content = text.substr(opening + 1, text.find('"', opening + 1) - opening - 1);
    auto content = starts_empty ? "" : old_content;
    const auto size = content.size();
    content.resize(size + 32);
    content.resize(LLVMFuzzerMutate(content.data(), size, content.size()));
    text.replace(opening + 1, old_content.size(), content);
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t max_size, unsigned seed) {
    std::mt19937 random(seed);
    const auto choice = random() % 5;
    if (choice == 0 || size == 0) return LLVMFuzzerMutate(data, size, max_size);
    std::string text(data, size);
    const auto from = random() % size;
    if (choice <= 2) {
        replace_number(text, from, edges.at(random() % edges.size()));
    } else {
        mutate_string(text, from, choice == 3);
    }
    return text.copy(data, max_size);
}
