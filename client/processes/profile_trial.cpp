#include "client/processes/profile_trial.hpp"

#include "client/processes/driver_lines.hpp"
#include "client/processes/driver_log.hpp"
#include "client/processes/driver_process.hpp"

namespace iop {
namespace {

/// A library starts in milliseconds, unless it waits for a daemon that is not there.
constexpr duration start_time_limit = 5s;

role trial_role() {
    return {.circuit = "profile-trial",
            .name = "trial",
            .network = {.multicast = true},
            .participants = {{.domain = highest_domain}},
            .rounds = {{step{action::join{start_time_limit}}}}};
}

std::string refusal_in(std::string_view report) {
    for (const auto& each : read_report(report).observations) {
        if (each.event == event_kind::refused) return each.text();
    }
    return {};
}

}  // namespace

std::string try_profile(event_loop& loop, const std::vector<std::string>& command) {
    std::string failure;
    std::string printed;
    std::optional<driver_process> driver;
    event_loop::subscription deadline;
    const auto give_up = [&](const std::string& cause) {
        failure = cause + (printed.empty() ? "" : ", after it printed: " + std::string(trim(printed)));
        loop.stop();
    };
    const auto on_line = [&](std::string_view line) {
        const auto type = driver_lines::type_of(line);
        if (type == "hello") {
            deadline =
                loop.after(start_time_limit, [&] { give_up("it was stuck for " + format_duration(start_time_limit)); });
            driver->write_line(driver_lines::assign(trial_role()));
        } else if (type == "accepted") {
            driver->write_line(driver_lines::start(0));
        } else if (type == "report") {
            failure = refusal_in(line);
            // The participant says goodbye, so that nobody waits out its lease.
            failure.empty() ? driver->write_line(driver_lines::end) : loop.stop();
        } else {
            // A driver that cannot play this role says nothing about the profile.
            loop.stop();
        }
    };
    deadline = loop.after(hello_time_limit, [&] { loop.stop(); });
    driver.emplace(loop, command,
                   child_process::handler{on_line, [&](std::string_view piece) { keep_tail(printed, piece); },
                                          [&](exit_status status) { give_up("it " + status.describe()); }});
    loop.run();
    return printable(without_colours(failure));
}

}  // namespace iop
