#include "client/processes/shell_words.hpp"

#include <utility>

#include "support/text/input_error.hpp"

namespace iop {

// Boost's split_unix mixes up the two kinds of quote, and wordexp expands variables and patterns.
std::vector<std::string> split_shell_words(std::string_view text) {
    const auto is_among = [](char letter, std::string_view set) { return set.find(letter) != std::string_view::npos; };
    std::vector<std::string> words;
    bool is_in_word = false;
    std::string_view quote;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char letter = text[i];
        if (quote.empty() && is_among(letter, " \t\n")) {
            is_in_word = false;
            continue;
        }
        if (!std::exchange(is_in_word, true)) words.emplace_back();
        const bool escapes = letter == '\\' && i + 1 < text.size() &&
                             (quote.empty() || (quote == "\"" && is_among(text[i + 1], "\"\\$`")));
        if (escapes) {
            words.back() += text[++i];
        } else if (quote.starts_with(letter)) {
            quote = {};
        } else if (quote.empty() && is_among(letter, "'\"")) {
            quote = text.substr(i, 1);
        } else {
            words.back() += letter;
        }
    }
    if (!quote.empty()) throw input_error("a " + std::string(quote) + " is never closed");
    return words;
}

}  // namespace iop
