#pragma once

#include <optional>

#include "support/process/background_output.hpp"
#include "support/process/event_loop.hpp"
#include "support/text/duration.hpp"

namespace iop {

/// While this lives, neither a signal to stop nor the reader of standard output can keep a run from its reports. Such
/// a signal no longer kills: an event loop that subscribes gets it, even if it came before that loop first ran.
class run_shelter {
  public:
    explicit run_shelter(std::optional<duration> max_time);
    run_shelter(const run_shelter&) = delete;
    run_shelter& operator=(const run_shelter&) = delete;
    /// Waits for a slow reader, such as a pager, unless there was a signal or `max_time` is over.
    ~run_shelter();

  private:
    event_loop loop_;
    event_loop::subscription signals_;
    event_loop::subscription time_up_;
    background_output output_;
};

}  // namespace iop
