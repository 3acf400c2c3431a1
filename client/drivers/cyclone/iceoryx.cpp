#include "client/drivers/cyclone/iceoryx.hpp"

#include <dds/version.h>
#include <fcntl.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <poll.h>
#include <sched.h>
#include <sys/mount.h>
#include <sys/prctl.h>
#include <sys/random.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdint>
#include <fstream>
#include <thread>
#include <vector>

#include "support/process/namespaces.hpp"
#include "support/process/unique_fd.hpp"

namespace iop::cyclone {
namespace {

constexpr int patience_ms = 15'000;
constexpr std::size_t pool_bytes = 256U << 20U;
/// Cyclone's header, and the alignment of what follows it.
constexpr std::size_t chunk_overhead = 256;

/// What the keeper of a daemon tells each process that joins.
struct welcome {
    pid_t keeper = 0;
    /// Cyclone takes those that have the same for users of one daemon.
    std::array<std::uint8_t, 16> locator{};
    std::array<char, 300> failure{};
};

std::string joined_configuration;

void write_pool(std::size_t largest_sample) {
    const auto size = (largest_sample + chunk_overhead + 7) / 8 * 8;
    insist(static_cast<bool>(std::ofstream("/tmp/pool.toml")
                             << fmt::format("[general]\nversion = 1\n[[segment]]\n[[segment.mempool]]\n"
                                            "size = {}\ncount = {}\n",
                                            size, std::clamp<std::size_t>(pool_bytes / size, 48, 8192))
                             << std::flush),
           "writing its configuration");
}

/// Returns once it serves. It dies with this process.
pid_t start_daemon(std::size_t largest_sample) {
    enter_namespaces(CLONE_NEWNS);
    insist(mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) == 0, "mount");
    for (const auto* folder : {"/tmp", "/dev/shm"}) insist(mount("tmpfs", folder, "tmpfs", 0, nullptr) == 0, "mount");
    write_pool(largest_sample);
    const auto daemon = fork();
    insist(daemon >= 0, "fork");
    if (daemon == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        // It would take a client that a busy host holds up for dead.
        execlp("iox-roudi", "iox-roudi", "--config-file", "/tmp/pool.toml", "--monitoring-mode", "off", nullptr);
        _exit(1);
    }
    for (int waited = 0; access("/tmp/roudi", F_OK) != 0; waited += 5) {
        if (waited > patience_ms || waitpid(daemon, nullptr, WNOHANG) != 0)
            throw std::runtime_error("iox-roudi, of the package iceoryx, is not on PATH or did not start");
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    return daemon;
}

/// Welcomes each process that connects, until all have gone.
void serve_members(int listener, const welcome& greeting) {
    std::vector<pollfd> sockets{{listener, POLLIN}};
    while (poll(sockets.data(), sockets.size(), sockets.size() == 1 ? patience_ms : -1) > 0) {
        if (sockets.front().revents != 0) {
            sockets.push_back({accept(listener, nullptr, nullptr), POLLIN});
            send(sockets.back().fd, &greeting, sizeof greeting, MSG_NOSIGNAL);
        }
        std::erase_if(sockets, [&](const pollfd& each) { return each.fd != listener && each.revents != 0; });
        if (sockets.size() == 1) return;
    }
}

/// It outlives the driver that started it, whose peer may still need the daemon, and so holds none of its files.
[[noreturn]] void keep_daemon(int listener, std::size_t largest_sample) {
    constexpr int kept = STDERR_FILENO + 1;
    setsid();
    dup2(listener, kept);
    fcntl(kept, F_SETFD, FD_CLOEXEC);
    const int nowhere = open("/dev/null", O_RDWR);
    for (const int each : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) dup2(nowhere, each);
    closefrom(kept + 1);
    welcome greeting{.keeper = getpid()};
    pid_t daemon = 0;
    try {
        insist(getrandom(greeting.locator.data(), greeting.locator.size(), 0) > 0, "getrandom");
        daemon = start_daemon(largest_sample);
    } catch (const std::exception& cause) {
        std::string_view(cause.what()).copy(greeting.failure.data(), greeting.failure.size() - 1);
    }
    serve_members(kept, greeting);
    if (daemon > 0 && kill(daemon, SIGKILL) == 0) waitpid(daemon, nullptr, 0);
    _exit(0);
}

/// The first to bind the circuit's name starts the keeper. The connection stays open for the life of the process.
welcome meet_keeper(const std::string& circuit, std::size_t largest_sample) {
    sockaddr_un name{.sun_family = AF_UNIX};
    fmt::format_to_n(&name.sun_path[1], sizeof name.sun_path - 1, "iop-iceoryx-{}-{}", getuid(), circuit);
    const auto* address = reinterpret_cast<const sockaddr*>(&name);
    if (const unique_fd listener(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0));
        bind(listener.get(), address, sizeof name) == 0) {
        insist(listen(listener.get(), SOMAXCONN) == 0, "listen");
        if (fork() == 0) keep_daemon(listener.get(), largest_sample);
    }
    pollfd keeper{socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0), POLLIN};
    // The other may have bound the name, and not listen yet.
    for (int waited = 0; connect(keeper.fd, address, sizeof name) != 0; ++waited) {
        insist(waited < patience_ms, "connect");
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    ucred owner{};
    socklen_t size = sizeof owner;
    welcome greeting;
    if (getsockopt(keeper.fd, SOL_SOCKET, SO_PEERCRED, &owner, &size) != 0 || owner.uid != getuid() ||
        poll(&keeper, 1, patience_ms + 1000) != 1 ||
        recv(keeper.fd, &greeting, sizeof greeting, MSG_WAITALL) != sizeof greeting)
        throw std::runtime_error("its keeper does not answer");
    if (greeting.keeper == 0 || greeting.failure.front() != '\0') throw std::runtime_error(greeting.failure.data());
    return greeting;
}

}  // namespace

void join_iceoryx(const std::string& circuit, std::size_t largest_sample) {
    const auto greeting = meet_keeper(circuit, largest_sample);
    const unique_fd mounts(open(fmt::format("/proc/{}/ns/mnt", greeting.keeper).c_str(), O_RDONLY | O_CLOEXEC));
    const unique_fd users(open(fmt::format("/proc/{}/ns/user", greeting.keeper).c_str(), O_RDONLY | O_CLOEXEC));
    // As root the keeper has needed no user namespace, and this fails.
    setns(users.get(), CLONE_NEWUSER);
    insist(setns(mounts.get(), CLONE_NEWNS) == 0, "joining its namespace");
    joined_configuration =
        DDS_VERSION_MAJOR == 0
            ? fmt::format(
                  "<SharedMemory><Enable>true</Enable><LogLevel>warn</LogLevel><Locator>{:02x}</Locator>"
                  "</SharedMemory>",
                  fmt::join(greeting.locator, ":"))
            : fmt::format(R"(<PubSubMessageExchange type="iox" config="LOCATOR={:02x};LOGLEVEL=WARN;"/>)",
                          fmt::join(greeting.locator, ""));
}

const std::string& iceoryx_configuration() { return joined_configuration; }

}  // namespace iop::cyclone
