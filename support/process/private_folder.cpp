#include "support/process/private_folder.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/statvfs.h>

#include <array>
#include <cstdlib>
#include <filesystem>
#include <vector>

#include "support/process/log.hpp"

namespace iop {
namespace {

namespace fs = std::filesystem;

/// Fast DDS keeps TRANSIENT samples in an SQLite file, which is ten times faster there than on a disk.
constexpr auto memory_folder = "/dev/shm";
constexpr std::uint64_t least_free_memory = 32U << 20U;
constexpr std::string_view name_start = "iop-driver-";

/// The best first.
std::vector<fs::path> possible_parents() {
    const char* chosen = std::getenv("TMPDIR");
    if (chosen != nullptr && *chosen != '\0') return {fs::absolute(chosen)};
    return {memory_folder, "/tmp"};
}

bool has_room(const fs::path& parent) {
    struct statvfs space {};
    return access(parent.c_str(), W_OK | X_OK) == 0 && statvfs(parent.c_str(), &space) == 0 &&
           space.f_bavail * space.f_frsize >= least_free_memory;
}

/// A folder gets this once it is locked. It names the host, because another that shares TMPDIR does not see our locks.
std::string locked_name_end() {
    std::array<char, 256> host{};
    gethostname(host.data(), host.size() - 1);
    return fmt::format("-{:08x}", static_cast<std::uint32_t>(std::hash<std::string_view>{}(host.data())));
}

/// Empty when someone else has the lock.
unique_fd try_lock(const std::string& folder) {
    unique_fd held(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC));
    if (held && flock(held.get(), LOCK_EX | LOCK_NB) != 0) held.reset();
    return held;
}

}  // namespace

private_folder::private_folder() {
    const auto parents = possible_parents();
    const auto& parent = has_room(parents.front()) ? parents.front() : parents.back();
    path_ = parent / fmt::format("{}XXXXXX", name_start);
    if (mkdtemp(path_.data()) == nullptr) {
        const int error = errno;
        throw_system_error("cannot make a folder in " + parent.string() + " (TMPDIR chooses another)", error);
    }
    lock_ = try_lock(path_);
    if (const auto locked = path_ + locked_name_end(); lock_ && std::rename(path_.c_str(), locked.c_str()) == 0)
        path_ = locked;
}

private_folder::~private_folder() {
    std::error_code error;
    fs::remove_all(path_, error);
    if (error) log_warning(fmt::format("cannot remove {}: {}", path_, error.message()));
}

void remove_abandoned_folders() {
    const auto name_end = locked_name_end();
    for (const auto& parent : possible_parents()) {
        std::error_code ignored;
        for (fs::directory_iterator entry(parent, ignored), end; entry != end; entry.increment(ignored)) {
            const auto name = entry->path().filename().string();
            if (!name.starts_with(name_start) || !name.ends_with(name_end)) continue;
            const auto held = try_lock(entry->path());
            struct stat status {};
            if (held && fstat(held.get(), &status) == 0 && status.st_uid == geteuid())
                fs::remove_all(entry->path(), ignored);
        }
    }
}

}  // namespace iop
