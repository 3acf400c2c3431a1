#include "client/processes/driver_log.hpp"

#include <algorithm>
#include <utility>

#include "support/text/text.hpp"

namespace iop {

void keep_tail(std::string& tail, std::string_view piece) {
    constexpr std::size_t tail_size = 2048;
    tail += piece;
    tail.erase(0, tail.size() - std::min(tail.size(), tail_size));
}

driver_log::driver_log(surroundings& outside, std::string label) : outside_(outside), label_(std::move(label)) {}

void driver_log::append(std::string_view piece) {
    keep_tail(tail_, piece);
    if (total_size_ > max_logged_size) return;
    for (const char c : piece.substr(0, max_logged_size - total_size_)) {
        if (c == '\n') {
            flush();
        } else {
            open_line_ += c;
        }
    }
    total_size_ += piece.size();
    if (total_size_ > max_logged_size) {
        flush();
        outside_.log(severity::warning, label_ + ": the rest of what it prints is left out of this log");
    }
}

void driver_log::flush() {
    if (!open_line_.empty())
        outside_.log(severity::info, label_ + ": " + without_colours(std::exchange(open_line_, {})));
}

std::string driver_log::tail() const { return printable(without_colours(tail_)); }

}  // namespace iop
