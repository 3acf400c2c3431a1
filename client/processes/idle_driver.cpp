#include "client/processes/idle_driver.hpp"

#include "client/processes/driver_lines.hpp"

namespace iop {

idle_driver::idle_driver(event_loop& loop, child_process::handler events)
    : loop_(loop), events_(std::make_shared<child_process::handler>(std::move(events))) {
    answer_later(R"({"type":"hello","protocol":1,"implementation":"none","version":"0"})");
}

void idle_driver::write_line(std::string_view line) {
    const auto type = driver_lines::type_of(line);
    answer_later(type == "role"  ? R"({"type":"accepted"})"
                 : type == "end" ? R"({"type":"ended"})"
                                 : R"({"type":"report"})");
}

void idle_driver::close_input() { answer_later(""); }

void idle_driver::answer_later(std::string line) {
    loop_.post([weak_events = std::weak_ptr(events_), line = std::move(line)] {
        if (const auto events = weak_events.lock()) line.empty() ? events->on_exit({}) : events->on_line(line);
    });
}

}  // namespace iop
