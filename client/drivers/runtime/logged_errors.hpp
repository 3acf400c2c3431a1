#pragma once

#include <mutex>
#include <string>
#include <utility>

#include "support/text/text.hpp"

namespace iop {

/// The first few errors that a library has logged, on one line. Any thread may use it.
class logged_errors {
  public:
    void add(std::string_view message) {
        const std::scoped_lock lock(mutex_);
        if (text_.size() <= max_length) text_ += (text_.empty() ? "" : "; ") + without_colours(trim(message));
    }

    std::string take() {
        const std::scoped_lock lock(mutex_);
        return std::exchange(text_, {});
    }

  private:
    static constexpr std::size_t max_length = 1000;

    std::mutex mutex_;
    std::string text_;
};

}  // namespace iop
