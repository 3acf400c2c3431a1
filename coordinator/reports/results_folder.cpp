#include "coordinator/reports/results_folder.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <fstream>
#include <iterator>
#include <map>
#include <set>

#include "circuits/input_error.hpp"
#include "circuits/text.hpp"
#include "coordinator/reports/report_files.hpp"

namespace iop {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t runs_kept = 5;
/// What a run may write besides its record and junit.xml. A user's own folder may hold the same names.
constexpr std::array optional_outputs{"report.html", "summary.md", "bench.csv", "logs", "captures", "raw"};
constexpr auto keep_list_name = ".iop-keep";

[[noreturn]] void throw_errno() { throw std::system_error(errno, std::generic_category()); }

bool is_present(const fs::path& path) { return fs::exists(fs::symlink_status(path)); }
bool holds_run(const fs::path& folder) { return fs::is_regular_file(folder / record_name); }

/// False when another process has it. The descriptor stays open, so the lock ends with this process however it ends.
bool lock_until_exit(const fs::path& folder) {
    static std::set<std::pair<dev_t, ino_t>> held;
    struct stat status {};
    if (stat(folder.c_str(), &status) != 0) throw_errno();
    if (held.contains({status.st_dev, status.st_ino})) return true;
    const int fd = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (fd < 0) throw_errno();
    // Any other error is a file system without locks, which is still usable.
    if (flock(fd, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        close(fd);
        return false;
    }
    held.emplace(status.st_dev, status.st_ino);
    return true;
}

/// Without this list the second run in `-o .` would take the user's own `logs/` for the first one's, and the seventh
/// would delete it. A name leaves the list once its file has gone.
std::set<std::string> update_keep_list(const fs::path& folder) {
    auto names = users_own_names(folder);
    if (!is_present(folder / keep_list_name) && !holds_run(folder)) {
        for (const auto* name : optional_outputs) {
            if (is_present(folder / name)) names.insert(name);
        }
    }
    write_whole(folder / keep_list_name, join({names.begin(), names.end()}, "\n"));
    return names;
}

std::map<std::int64_t, fs::path> numbered_entries(const fs::path& previous) {
    constexpr std::size_t most_digits = 15;
    std::map<std::int64_t, fs::path> entries;
    for (const auto& entry : fs::directory_iterator(previous)) {
        const auto name = entry.path().filename().string();
        if (name.size() <= most_digits && name.front() != '0' &&
            name.find_first_not_of("0123456789") == std::string::npos) {
            entries.emplace(parse_integer(name), entry.path());
        }
    }
    return entries;
}

void move_run_aside(const fs::path& folder, const std::set<std::string>& kept) {
    const auto previous = folder / "previous";
    fs::create_directory(previous);
    auto earlier = numbered_entries(previous);
    const auto place = previous / std::to_string(earlier.empty() ? 1 : earlier.rbegin()->first + 1);
    fs::create_directory(place);
    const auto move = [&](const char* name) {
        if (is_present(folder / name)) fs::rename(folder / name, place / name);
    };
    for (const auto* name : optional_outputs) {
        if (!kept.contains(name)) move(name);
    }
    move("junit.xml");
    // Last, so that the next run finishes a move that was interrupted.
    move(record_name);

    std::erase_if(earlier, [](const auto& entry) {
        return !fs::is_directory(fs::symlink_status(entry.second)) || !holds_run(entry.second);
    });
    for (; earlier.size() >= runs_kept; earlier.erase(earlier.begin())) fs::remove_all(earlier.begin()->second);
}

void lock(const fs::path& folder) {
    if (access(folder.c_str(), W_OK | X_OK) != 0) throw_errno();
    if (!lock_until_exit(folder))
        throw input_error("another run is writing to it; wait for that one, or choose another with -o");
}

/// Runs `work`, and makes an `input_error` of whatever goes wrong.
void use_folder(const fs::path& folder, auto work) {
    const auto failure = fmt::format("cannot use '{}' for results", printable(folder.string()));
    try {
        work();
    } catch (const input_error& error) {
        throw input_error(fmt::format("{}: {}", failure, error.what()));
    } catch (const fs::filesystem_error& error) {
        const auto where = error.path1() == folder ? "" : printable(error.path1().string()) + ": ";
        throw input_error(fmt::format("{}: {}{}", failure, where, error.code().message()));
    } catch (const std::system_error& error) {
        throw input_error(fmt::format("{}: {}", failure, error.code().message()));
    }
}

}  // namespace

void prepare_results_folder(const fs::path& folder) {
    use_folder(folder, [&] {
        fs::create_directories(folder);
        lock(folder);
        const auto kept = update_keep_list(folder);
        if (holds_run(folder)) move_run_aside(folder, kept);
        fs::create_directory(folder / "logs");
    });
}

void lock_results_folder(const fs::path& folder) {
    use_folder(folder, [&] { lock(folder); });
}

std::set<std::string> users_own_names(const fs::path& folder) {
    std::ifstream list(folder / keep_list_name);
    std::set<std::string> names(std::istream_iterator<std::string>{list}, {});
    std::erase_if(names, [&](const std::string& name) { return !is_present(folder / name); });
    return names;
}

}  // namespace iop
