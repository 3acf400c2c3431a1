#include "client/drivers/shapemain/terminal_program.hpp"

#include <poll.h>
#include <sys/wait.h>

#include <array>
#include <csignal>

namespace iop::shapemain {
namespace {

/// What a longer line has beyond this counts as another.
constexpr std::size_t max_line_size = 4096;

/// Returns false at the end of the stream, which on a terminal is an error.
bool read_lines(int stream, std::string& line, const std::function<void(std::string_view)>& on_line) {
    std::array<char, max_line_size> piece{};
    const auto size = read(stream, piece.data(), piece.size());
    const bool is_open = size > 0 || (size < 0 && should_try_later());
    for (const char each : std::string_view(piece.data(), static_cast<std::size_t>(std::max<ssize_t>(size, 0)))) {
        if (each != '\n' && each != '\r') line += each;
        if (each == '\n' || line.size() == max_line_size) on_line(std::exchange(line, {}));
    }
    if (!is_open && !line.empty()) on_line(line);
    return is_open;
}

}  // namespace

terminal_program::terminal_program(const std::vector<std::string>& command, handler events)
    : events_(std::move(events)),
      process_(spawn(command, {}, {}, output_kind::terminal)),
      follower_(std::async(std::launch::async, [this] { follow(); })) {}

terminal_program::~terminal_program() {
    kill(-process_.pid, SIGKILL);
    follower_.wait();
    waitpid(process_.pid, nullptr, 0);
}

void terminal_program::interrupt() const { kill(-process_.pid, SIGINT); }

bool terminal_program::ends_by(std::chrono::steady_clock::time_point deadline) const {
    return follower_.wait_until(deadline) == std::future_status::ready;
}

void terminal_program::follow() {
    std::array streams{pollfd{process_.output.get(), POLLIN}, pollfd{process_.error_output.get(), POLLIN}};
    std::array<std::string, streams.size()> lines;
    while (streams[0].fd >= 0 || streams[1].fd >= 0) {
        if (poll(streams.data(), streams.size(), -1) < 0) continue;
        for (std::size_t i = 0; i < streams.size(); ++i) {
            if (streams[i].revents != 0 && !read_lines(streams[i].fd, lines[i], events_.on_line)) streams[i].fd = -1;
        }
    }
    // It is not reaped yet, so that its id stays its own for as long as signals may be sent to it.
    siginfo_t ended{};
    while (waitid(P_PID, static_cast<id_t>(process_.pid), &ended, WEXITED | WNOWAIT) != 0 && errno == EINTR) {
    }
    events_.on_exit(ended.si_code == CLD_EXITED ? exit_status{.code = ended.si_status}
                                                : exit_status{.signal = ended.si_status});
}

}  // namespace iop::shapemain
