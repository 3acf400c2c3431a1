#include "coordinator/live/run_shelter.hpp"

#include <unistd.h>

#include <csignal>
#include <iostream>

#include "support/process/log.hpp"

namespace iop {

run_shelter::run_shelter(std::optional<duration> max_time)
    : signals_(loop_.on_signals({SIGINT, SIGTERM, SIGHUP}, [this](int) { loop_.stop(); })),
      output_(std::cout, STDOUT_FILENO) {
    if (max_time) time_up_ = loop_.after(*max_time, [this] { loop_.stop(); });
    // A reader that has gone, or a limit on the size of files, then only makes a write fail.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    log_to(std::cout, "");
}

run_shelter::~run_shelter() {
    const auto check = loop_.every(2ms, [this] {
        if (output_.is_done()) loop_.stop();
    });
    loop_.run();
}

}  // namespace iop
