#pragma once

#include <string>
#include <string_view>

#include "client/surroundings.hpp"

namespace iop {

/// Appends `piece` to `tail`, and keeps the last 2 KB.
void keep_tail(std::string& tail, std::string_view piece);

/// What one driver printed on standard error. Whole lines go to the client's log, and the end is kept for the report.
class driver_log {
  public:
    /// Beyond this only the tail is kept, so that one noisy driver cannot push the others out of the client's log.
    static constexpr std::size_t max_logged_size = 64U << 10U;

    driver_log(surroundings& outside, std::string label);

    void append(std::string_view piece);
    /// Logs a last line that has no newline.
    void flush();
    [[nodiscard]] std::string tail() const;

  private:
    surroundings& outside_;
    std::string label_;
    std::string open_line_;
    std::string tail_;
    std::size_t total_size_ = 0;
};

}  // namespace iop
