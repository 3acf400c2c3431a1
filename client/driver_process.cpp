#include "client/driver_process.hpp"

#include <fmt/core.h>
#include <sys/statvfs.h>

#include <cstdlib>
#include <filesystem>

#include "client/driver_lines.hpp"
#include "client/driver_log.hpp"
#include "control/log.hpp"
#include "control/unique_fd.hpp"

namespace iop {
namespace {

/// Ours answer in milliseconds; this leaves room for one that starts a virtual machine or a container.
constexpr duration hello_time_limit = 20s;

/// Fast DDS keeps TRANSIENT samples in an SQLite file, which is ten times faster there than on a disk.
constexpr auto memory_folder = "/dev/shm";
constexpr std::uint64_t least_free_memory = 32U << 20U;

std::filesystem::path parent_of_private_folders() {
    if (const char* chosen = std::getenv("TMPDIR"); chosen != nullptr && *chosen != '\0') {
        return std::filesystem::absolute(chosen);
    }
    struct statvfs space {};
    const bool usable = access(memory_folder, W_OK | X_OK) == 0 && statvfs(memory_folder, &space) == 0 &&
                        space.f_bavail * space.f_frsize >= least_free_memory;
    return usable ? memory_folder : "/tmp";
}

std::vector<std::string> with_entry(std::vector<std::string> environment, std::string entry) {
    environment.push_back(std::move(entry));
    return environment;
}

}  // namespace

private_folder::private_folder() {
    const auto parent = parent_of_private_folders();
    path_ = parent / "iop-driver-XXXXXX";
    if (mkdtemp(path_.data()) != nullptr) return;
    const int error = errno;
    throw_system_error("cannot make a folder in " + parent.string() + " (TMPDIR chooses another)", error);
}

private_folder::~private_folder() {
    std::error_code error;
    std::filesystem::remove_all(path_, error);
    if (error) log_warning(fmt::format("cannot remove {}: {}", path_, error.message()));
}

driver_process::driver_process(event_loop& loop, const std::vector<std::string>& command, child_process::handler events,
                               std::vector<std::string> environment)
    : process_(loop, command, std::move(events), with_entry(std::move(environment), "TMPDIR=" + folder_.path()),
               folder_.path()) {}

void driver_process::write_line(std::string_view line) { process_.write(std::string(line) + '\n'); }

std::optional<client_info> ask_for_hello(event_loop& loop, const std::vector<std::string>& command) {
    std::optional<client_info> hello;
    std::string printed;
    // The callbacks throw, and their exceptions leave through `run`.
    const auto on_line = [&](std::string_view line) {
        if (!hello) hello = driver_lines::read_hello(line);
        loop.stop();
    };
    const auto on_exit = [&](exit_status status) {
        if (!hello) throw input_error("it " + status.describe());
    };
    try {
        const driver_process driver(loop, command,
                                    {on_line, [&](std::string_view piece) { keep_tail(printed, piece); }, on_exit});
        const auto deadline = loop.after(hello_time_limit, [] {
            throw input_error("it printed nothing within " + format_duration(hello_time_limit));
        });
        loop.run();
    } catch (const std::runtime_error& cause) {
        std::vector<std::string> words;
        words.reserve(command.size());
        for (const auto& word : command) words.push_back(shell_word(word));
        throw std::runtime_error(fmt::format(
            "the driver gave no hello: {}. Check that this command prints and flushes one when you run it: {}{}",
            cause.what(), join(words, " "), printed.empty() ? "" : "\n" + printable(trim(printed))));
    }
    return hello;
}

}  // namespace iop
