#include "support/process/child_process.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include <array>
#include <csignal>
#include <cstring>
#include <filesystem>

#include "support/process/spawn.hpp"

namespace iop {
namespace {

constexpr std::size_t read_size = 64U << 10U;

/// How often to look for an exit where the kernel, or a sandbox, offers no pidfd.
constexpr std::chrono::milliseconds exit_poll_period{10};

/// Like `write`, but a closed pipe is only an error. The process's own SIGPIPE disposition stays as it is.
ssize_t write_without_sigpipe(int fd, std::string_view text) {
    sigset_t sigpipe;
    sigset_t before;
    sigemptyset(&sigpipe);
    sigaddset(&sigpipe, SIGPIPE);
    pthread_sigmask(SIG_BLOCK, &sigpipe, &before);
    const auto written = write(fd, text.data(), text.size());
    const int error = errno;
    // A write that the reader's exit cuts short raises the signal too.
    if (written != std::ssize(text)) {
        const timespec at_once{};
        sigtimedwait(&sigpipe, nullptr, &at_once);
    }
    pthread_sigmask(SIG_SETMASK, &before, nullptr);
    errno = error;
    return written;
}

struct watched_descriptor {
    unique_fd fd;
    event_loop::subscription watch;

    void close() {
        watch.reset();
        fd.reset();
    }
};

}  // namespace

std::string exit_status::describe() const {
    if (signal == 0) return fmt::format("exited with status {}", code);
    const char* name = sigabbrev_np(signal);
    return name != nullptr ? fmt::format("was killed by SIG{}", name) : fmt::format("was killed by signal {}", signal);
}

struct child_process::state : std::enable_shared_from_this<state> {
    state(event_loop& loop, handler events) : loop(loop), events(std::move(events)) {}

    event_loop& loop;
    handler events;
    int pid = 0;
    bool reaped = false;
    /// The owner is gone, perhaps from inside the callback that is running.
    bool abandoned = false;
    watched_descriptor input, output, error_output, exit_notice;
    std::string unwritten;
    std::size_t written = 0;
    bool input_ends = false;
    std::string partial_line;

    void start(spawned_process process) {
        pid = process.pid;
        input.fd = std::move(process.input);
        output.fd = std::move(process.output);
        error_output.fd = std::move(process.error_output);
        for (auto* stream : {&output, &error_output}) {
            stream->watch =
                loop.when_readable(stream->fd.get(), [this, stream] { shared_from_this()->read_from(*stream); });
        }
        exit_notice.fd.reset(static_cast<int>(syscall(SYS_pidfd_open, pid, 0)));
        const auto check = [this] { shared_from_this()->check_exit(); };
        exit_notice.watch =
            exit_notice.fd ? loop.when_readable(exit_notice.fd.get(), check) : loop.every(exit_poll_period, check);
    }

    void flush_input() {
        while (written < unwritten.size()) {
            const auto count = write_without_sigpipe(input.fd.get(), std::string_view(unwritten).substr(written));
            if (count >= 0) {
                written += count;
            } else if (should_try_later()) {
                if (!input.watch) input.watch = loop.when_writable(input.fd.get(), [this] { flush_input(); });
                return;
            } else {
                input_ends = true;
                break;
            }
        }
        unwritten.clear();
        written = 0;
        input.watch.reset();
        if (input_ends) input.close();
    }

    /// Returns how many bytes it passed on.
    ssize_t read_from(watched_descriptor& stream) {
        std::array<char, read_size> buffer;  // NOLINT(*-member-init): `read` fills it
        const auto count = read(stream.fd.get(), buffer.data(), buffer.size());
        if (count <= 0) {
            if (count == 0 || !should_try_later()) stream.close();
            return 0;
        }
        const std::string_view text(buffer.data(), count);
        if (&stream == &output) {
            // What the child printed before this line reaches the owner before it.
            read_waiting(error_output);
            split_lines(text);
        } else if (events.on_error_output) {
            events.on_error_output(text);
        }
        return count;
    }

    void split_lines(std::string_view text) {
        while (!abandoned) {
            const auto end = text.find('\n');
            partial_line += text.substr(0, std::min(end, max_line_size - partial_line.size()));
            if (end == std::string_view::npos) return;
            end_line();
            text.remove_prefix(end + 1);
        }
    }

    void end_line() {
        const auto line = std::exchange(partial_line, {});
        if (events.on_line) events.on_line(line);
    }

    /// Reads what the pipe holds now, and does not wait for its end: a grandchild may keep it open.
    void read_waiting(watched_descriptor& stream) {
        int left = 0;
        if (stream.fd) ioctl(stream.fd.get(), FIONREAD, &left);
        while (left > 0 && stream.fd) {
            const auto count = read_from(stream);
            if (count == 0) break;
            left -= static_cast<int>(count);
        }
    }

    void check_exit() {
        siginfo_t info{};
        if (waitid(P_PID, pid, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid == 0) return;
        kill_and_reap();
        for (auto* stream : {&error_output, &output}) {
            read_waiting(*stream);
            stream->close();
        }
        if (!abandoned && !partial_line.empty()) end_line();
        if (abandoned || !events.on_exit) return;
        events.on_exit(info.si_code == CLD_EXITED ? exit_status{.code = info.si_status}
                                                  : exit_status{.signal = info.si_status});
    }

    /// The group goes first: until the child is reaped, nothing else can have its number.
    void kill_and_reap() {
        if (std::exchange(reaped, true)) return;
        kill(-pid, SIGKILL);
        kill(pid, SIGKILL);  // It may have left its group.
        while (waitpid(pid, nullptr, 0) < 0 && errno == EINTR) {
        }
        exit_notice.close();
        input.close();
    }
};

child_process::child_process(event_loop& loop, const std::vector<std::string>& command, handler events,
                             const std::vector<std::string>& environment, const std::string& working_folder,
                             int orphan_signal)
    : state_(std::make_shared<state>(loop, std::move(events))) {
    auto process = spawn(command, environment, working_folder, output_kind::pipe, orphan_signal);
    try {
        state_->start(std::move(process));
    } catch (...) {
        state_->kill_and_reap();
        throw;
    }
}

child_process::~child_process() {
    state_->abandoned = true;
    state_->kill_and_reap();
    state_->output.close();
    state_->error_output.close();
}

void child_process::write(std::string_view text) {
    if (!state_->input.fd || state_->input_ends) return;
    state_->unwritten += text;
    if (!state_->input.watch) state_->flush_input();
}

void child_process::close_input() {
    state_->input_ends = true;
    if (!state_->input.watch) state_->input.close();
}

void child_process::send_signal(int signal) {
    if (!state_->reaped) kill(state_->pid, signal);
}

void child_process::signal_group(int signal) {
    if (!state_->reaped) kill(-state_->pid, signal);
}

int child_process::pid() const { return state_->pid; }

std::string program_folder() { return std::filesystem::read_symlink("/proc/self/exe").parent_path(); }

}  // namespace iop
