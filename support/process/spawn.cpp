#include "support/process/spawn.hpp"

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>
#include <string_view>

namespace iop {
namespace {

constexpr int first_free_descriptor = STDERR_FILENO + 1;

struct pipe_ends {
    unique_fd read;
    unique_fd write;
};

pipe_ends make_pipe() {
    std::array<int, 2> fds{};
    if (pipe2(fds.data(), O_CLOEXEC) != 0) throw_system_error("cannot make a pipe");
    pipe_ends ends{unique_fd(fds[0]), unique_fd(fds[1])};
    // A parent with a closed standard stream gets its number back, and the child's dup2 would overwrite it.
    for (auto* end : {&ends.read, &ends.write}) {
        if (end->get() < first_free_descriptor) end->reset(fcntl(end->get(), F_DUPFD_CLOEXEC, first_free_descriptor));
        if (!*end) throw_system_error("cannot make a pipe");
    }
    return ends;
}

pipe_ends make_terminal() {
    constexpr int flags = O_RDWR | O_NOCTTY | O_CLOEXEC;
    pipe_ends ends{unique_fd(posix_openpt(flags))};
    if (ends.read && unlockpt(ends.read.get()) == 0) ends.write.reset(ioctl(ends.read.get(), TIOCGPTPEER, flags));
    if (!ends.write) throw_system_error("cannot make a terminal");
    return ends;
}

unique_fd non_blocking(unique_fd fd) {
    fcntl(fd.get(), F_SETFL, O_NONBLOCK);
    return fd;
}

std::vector<char*> pointers_to(const std::vector<std::string>& words) {
    std::vector<char*> pointers;
    pointers.reserve(words.size() + 1);
    for (const auto& word : words) pointers.push_back(const_cast<char*>(word.c_str()));
    pointers.push_back(nullptr);
    return pointers;
}

std::vector<std::string> with_inherited(const std::vector<std::string>& added) {
    auto all = added;
    for (char** entry = environ; *entry != nullptr; ++entry) {
        const std::string_view text = *entry;
        const auto prefix = text.substr(0, text.find('=') + 1);
        if (std::ranges::none_of(added, [&](const auto& own) { return own.starts_with(prefix); })) {
            all.emplace_back(text);
        }
    }
    return all;
}

struct launch {
    char* const* arguments;
    char* const* environment;
    const char* working_folder;
    std::array<int, 3> streams;
    int orphan_signal;
    pid_t parent = getpid();
    long descriptor_limit = sysconf(_SC_OPEN_MAX);
    /// Set by the child, which shares this memory until it runs the program.
    volatile int error = 0;
};

/// Runs on the parent's memory, so it may only make system calls.
[[noreturn]] void become_program(launch& plan) {
    struct sigaction by_default {};
    by_default.sa_handler = SIG_DFL;
    for (int signal = 1; signal < NSIG; ++signal) sigaction(signal, &by_default, nullptr);

    bool ready = setpgid(0, 0) == 0 && prctl(PR_SET_PDEATHSIG, plan.orphan_signal) == 0 && getppid() == plan.parent;
    int number = 0;
    for (const int stream : plan.streams) ready = ready && dup2(stream, number++) >= 0;
    if (*plan.working_folder != '\0') ready = ready && chdir(plan.working_folder) == 0;
    if (ready) {
        if (close_range(first_free_descriptor, ~0U, 0) != 0) {
            for (int fd = first_free_descriptor; fd < plan.descriptor_limit; ++fd) close(fd);
        }
        sigset_t none;
        sigemptyset(&none);
        sigprocmask(SIG_SETMASK, &none, nullptr);
        execvpe(plan.arguments[0], plan.arguments, plan.environment);
    }
    plan.error = errno;
    _exit(127);
}

/// posix_spawn cannot set a parent-death signal, and fork slows down as the parent grows.
[[gnu::noinline]] pid_t start(launch& plan) {
    // No handler of the parent may run in the child.
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    const pid_t pid = vfork();           // NOLINT(bugprone-unsafe-functions)
    if (pid == 0) become_program(plan);  // NOLINT(clang-analyzer-unix.Vfork)
    if (pid < 0) plan.error = errno;
    pthread_sigmask(SIG_SETMASK, &before, nullptr);
    return pid;
}

/// A SIGCHLD that we inherited as ignored would make the kernel discard exit statuses.
void keep_exit_statuses() {
    struct sigaction current {};
    if (sigaction(SIGCHLD, nullptr, &current) == 0 && current.sa_handler == SIG_IGN) std::signal(SIGCHLD, SIG_DFL);
}

}  // namespace

spawned_process spawn(const std::vector<std::string>& command, const std::vector<std::string>& environment,
                      const std::string& working_folder, output_kind standard_output, int orphan_signal) {
    if (command.empty()) throw_system_error("cannot start an empty command", EINVAL);
    keep_exit_statuses();
    auto input = make_pipe();
    auto output = standard_output == output_kind::terminal ? make_terminal() : make_pipe();
    auto error_output = make_pipe();
    const auto whole_environment = with_inherited(environment);
    const auto arguments = pointers_to(command);
    const auto variables = pointers_to(whole_environment);

    launch plan{arguments.data(),
                variables.data(),
                working_folder.c_str(),
                {input.read.get(), output.write.get(), error_output.write.get()},
                orphan_signal};
    const pid_t pid = start(plan);
    if (plan.error != 0) {
        if (pid > 0) waitpid(pid, nullptr, 0);
        throw_system_error("cannot start " + command.front(), plan.error);
    }
    return {pid, non_blocking(std::move(input.write)), non_blocking(std::move(output.read)),
            non_blocking(std::move(error_output.read))};
}

}  // namespace iop
