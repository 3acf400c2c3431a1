#include "client/drivers/runtime/driver_main.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <system_error>
#include <thread>
#include <utility>

#include "client/drivers/runtime/driver_session.hpp"
#include "client/drivers/runtime/interpreter.hpp"
#include "support/process/standard_descriptors.hpp"

namespace iop {
namespace {

/// How long a library gets to delete its entities once the client has gone.
constexpr auto exit_grace = 2s;

constexpr auto usage = R"(Usage: iop-driver-{0} [--help | --version]

Plays roles with {0} {1}. iop-client starts it, sends it one JSON request per line on standard input and reads
one answer per line from standard output. It exits when its input ends. docs/drivers.md defines the protocol.

Example, to see what the library lacks and which of its settings the driver changes:
  iop-driver-{0} </dev/null
)";

/// Libraries log to descriptor 1, so the protocol moves to a descriptor of its own.
std::FILE* take_standard_output() {
    const int moved = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    std::FILE* output = moved < 0 ? nullptr : fdopen(moved, "w");
    if (output == nullptr || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) {
        throw std::system_error(errno, std::generic_category(), "cannot move standard output");
    }
    // A crash must not lose what the library printed just before it.
    std::setvbuf(stdout, nullptr, _IOLBF, 0);
    return output;
}

void send(std::FILE* output, const std::string& text) {
    if (std::fwrite(text.data(), 1, text.size(), output) != text.size() || std::fflush(output) != 0) {
        throw std::system_error(errno, std::generic_category(), "cannot answer");
    }
}

/// Nothing reads the input during a round, so a thread watches for the client to close it.
void watch_for_hang_up(const std::stop_source& hung_up) {
    std::thread([hung_up] {
        pollfd input{.fd = STDIN_FILENO, .events = POLLRDHUP};
        while (poll(&input, 1, -1) < 0) {
            if (errno != EINTR) return;
        }
        hung_up.request_stop();
        std::this_thread::sleep_for(exit_grace);
        std::fputs("the input has ended and the library is still busy, so the driver exits without it\n", stderr);
        std::_Exit(1);
    }).detach();
}

}  // namespace

void driver_output::print(const std::string& text) const { send(stream_, text); }

void driver_output::serve(driver_definition driver) const {
    std::signal(SIGPIPE, SIG_IGN);
    const std::stop_source hung_up;
    driver_session session(std::move(driver), hung_up.get_token());
    bool is_watched = false;
    // Otherwise each character is a call of its own.
    std::ios::sync_with_stdio(false);
    print(session.hello() + '\n');
    for (std::string request; std::getline(std::cin, request);) {
        print(session.answer(request) + '\n');
        if (session.must_die()) std::raise(SIGKILL);
        // No sooner, because only a process with one thread can enter the namespaces that its first role may need.
        if (!std::exchange(is_watched, true)) watch_for_hang_up(hung_up);
    }
}

void run_driver_program(std::span<char*> command_line, const std::function<void(const driver_output&)>& body) {
    occupy_standard_descriptors();
    int status = 0;
    try {
        body(driver_output(take_standard_output()));
    } catch (const std::exception& error) {
        fmt::print(stderr, "{}: {}\n", command_line.empty() ? "driver" : command_line[0], error.what());
        status = dynamic_cast<const input_error*>(&error) != nullptr ? 2 : 1;
    }
    // All that we created has been deleted. Static destructors are skipped, because Fast DDS sleeps in its own.
    std::fflush(nullptr);
    std::_Exit(status);
}

void run_driver(std::span<char*> command_line, std::unique_ptr<dds_library> (*open_library)()) {
    run_driver_program(command_line, [&](const driver_output& output) {
        const auto library = open_library();
        if (command_line.size() <= 1) return output.serve(driver_for(*library));
        const auto about = library->describe();
        const std::string_view option = command_line[1];
        if (option == "--help" || option == "-h") {
            output.print(fmt::format(usage, about.implementation, about.version));
        } else if (option == "--version") {
            output.print(
                fmt::format("iop-driver-{0} {1} ({0} {2})\n", about.implementation, IOP_VERSION, about.version));
        } else {
            throw input_error(unknown_name("option", option, {"--help", "--version"}));
        }
    });
}

}  // namespace iop
