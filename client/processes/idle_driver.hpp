#pragma once

#include "client/surroundings.hpp"

namespace iop {

/// Answers for a role with no transport, which has nothing to do and so needs no process.
class idle_driver final : public driver_handle {
  public:
    idle_driver(event_loop& loop, child_process::handler events);

    void write_line(std::string_view line) override;
    void close_input() override;

  private:
    /// As from a process, answers come in order and never from inside a call. An empty one is the exit.
    void answer_later(std::string line);

    event_loop& loop_;
    /// Pending answers hold it weakly, so none arrives once this object is gone.
    std::shared_ptr<child_process::handler> events_;
};

}  // namespace iop
