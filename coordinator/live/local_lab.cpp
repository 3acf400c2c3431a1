#include "coordinator/live/local_lab.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <csignal>
#include <set>
#include <utility>

#include "circuits/model/client_info.hpp"
#include "support/process/further_drivers.hpp"
#include "support/process/private_folder.hpp"
#include "support/text/duration.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

constexpr duration start_time_limit = 30s;
constexpr duration stop_time_limit = 5s;
constexpr std::size_t kept_error_output = 1000;

}  // namespace

std::vector<std::string> built_drivers() {
    std::set<std::string> drivers;
    for (const auto& [name, program] : drivers_in(program_folder())) {
        if (is_valid_client_name(name)) drivers.insert(name);
    }
    // Every client has the one, and the other needs a vendor's program.
    for (const auto* helper : {"amqp", "shapemain"}) drivers.erase(helper);
    return {drivers.begin(), drivers.end()};
}

std::vector<std::string> local_drivers(const std::vector<std::string>& further) {
    auto all = built_drivers();
    for (const auto& each : further) {
        if (std::ranges::count(all, each) == 0) all.push_back(each);
    }
    return all;
}

local_lab::local_lab(event_loop& loop, std::vector<std::string> drivers, client_arguments arguments_of, handler events)
    : loop_(loop), drivers_(std::move(drivers)), arguments_of_(std::move(arguments_of)), events_(std::move(events)) {
    deadline_ = loop_.after(0s, [this] {
        deadline_ =
            loop_.after(start_time_limit, [this] { fail("it was not ready in " + format_duration(start_time_limit)); });
        start("iop-broker", {program_folder() + "/iop-broker", "-p", "0"}, [this](std::string_view line) {
            constexpr std::string_view ready = "ready port=";
            if (is_starting_ && line.starts_with(ready))
                start_clients(static_cast<int>(parse_integer(line.substr(ready.size()))));
        });
    });
}

local_lab::~local_lab() {
    programs_.clear();
    remove_abandoned_folders();
}

void local_lab::start(const std::string& name, const std::vector<std::string>& command,
                      std::function<void(std::string_view)> on_line) {
    auto& added = programs_.emplace_back(program{.name = name});
    const auto keep_errors = [&added](std::string_view text) {
        added.last_errors += text;
        added.last_errors.erase(0, added.last_errors.size() - std::min(added.last_errors.size(), kept_error_output));
    };
    try {
        // If this process is killed, a client must still have the time to remove its drivers' folders.
        added.process = std::make_unique<child_process>(
            loop_, command,
            child_process::handler{.on_line = std::move(on_line),
                                   .on_error_output = keep_errors,
                                   .on_exit = [this, &added](exit_status status) { on_exit(added, status); }},
            std::vector<std::string>{}, "", SIGTERM);
    } catch (const std::system_error& cause) {
        programs_.pop_back();
        fail(cause.what());
    }
}

void local_lab::start_clients(int port) {
    if (drivers_.empty()) return fail("no DDS driver was built; install Fast DDS or Cyclone DDS and build again");
    for (const auto& name : drivers_) {
        auto command = arguments_of_(name);
        command.insert(command.begin(), {program_folder() + "/iop-client", "--driver", name, "--name", name, "-b",
                                         "127.0.0.1", "-p", std::to_string(port)});
        start(name, command, [this, port](std::string_view line) {
            if (!is_starting_ || !line.starts_with("ready") || ++clients_ready_ < drivers_.size()) return;
            is_starting_ = false;
            deadline_.reset();
            events_.on_ready(port, drivers_);
        });
    }
}

void local_lab::on_exit(program& ended, exit_status status) {
    ended.has_exited = true;
    fail(fmt::format("{} {}: {}", ended.name, status.describe(), trim(ended.last_errors)));
    call_back_if_stopped(false);
}

void local_lab::fail(const std::string& cause) {
    if (std::exchange(is_starting_, false)) events_.on_failure("the local lab did not start: " + cause);
}

void local_lab::stop(std::function<void()> on_stopped) {
    is_starting_ = false;
    on_stopped_ = std::move(on_stopped);
    for (auto& each : programs_) {
        if (!each.has_exited) each.process->send_signal(SIGTERM);
    }
    deadline_ = loop_.after(stop_time_limit, [this] { call_back_if_stopped(true); });
    call_back_if_stopped(false);
}

void local_lab::call_back_if_stopped(bool is_overdue) {
    if (on_stopped_ && (is_overdue || std::ranges::all_of(programs_, &program::has_exited)))
        std::exchange(on_stopped_, {})();
}

}  // namespace iop
