#include "coordinator/folder/results_folder.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <iterator>

#include "coordinator/folder/previous_runs.hpp"
#include "support/text/input_error.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

namespace fs = std::filesystem;

constexpr auto part_name = ".iop-part";
constexpr auto reserve_name = ".iop-reserve";
constexpr std::size_t reserve_size = 64U << 10U;

/// The lock ends with the descriptor, and so with this process however it ends.
unique_fd lock(const fs::path& folder) {
    if (access(folder.c_str(), W_OK | X_OK) != 0) throw_system_error("");
    unique_fd held(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    if (!held) throw_system_error("");
    // Any other error is a file system without locks, which is still usable.
    if (flock(held.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        throw input_error("another run is writing to it; wait for that one, or choose another with -o");
    return held;
}

/// It does not empty the file first, which would give its disk space away. Sets `errno` when it fails.
bool overwrite(const fs::path& file, std::string_view content) {
    const unique_fd out(open(file.c_str(), O_WRONLY | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0666));
    if (!out) return false;
    for (auto rest = content; !rest.empty();) {
        const auto count = ::write(out.get(), rest.data(), rest.size());
        if (count < 0) return false;
        rest.remove_prefix(count);
    }
    // A network file system tells of a full disk only when a descriptor is closed.
    return ftruncate(out.get(), std::ssize(content)) == 0 && close(dup(out.get())) == 0;
}

bool have_same_bytes(const fs::path& one, const fs::path& other) {
    std::ifstream first(one, std::ios::binary);
    std::ifstream second(other, std::ios::binary);
    using bytes = std::istreambuf_iterator<char>;
    return std::equal(bytes(first), bytes(), bytes(second), bytes());
}

/// "", ".iop", ".iop2" and so on.
std::string infix(int attempt) { return attempt == 0 ? "" : attempt == 1 ? ".iop" : fmt::format(".iop{}", attempt); }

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

results_folder::results_folder(const fs::path& folder, purpose wanted) : listed_(folder) {
    use_folder(folder, [&] {
        if (wanted == purpose::new_run) fs::create_directories(folder);
        lock_ = lock(folder);
        if (wanted == purpose::new_run) notes_ = move_run_aside(folder);
        listed_ = manifest(folder);
        if (wanted == purpose::new_reports) {
            earlier_files_ = files_of_run(listed_);
            return;
        }
        fs::create_directory(folder / "logs");
        // Less than all of it may still do.
        overwrite(folder / reserve_name, std::string(reserve_size, ' '));
        has_reserve_ = true;
    });
}

results_folder::~results_folder() {
    for (const auto* scratch : {part_name, reserve_name}) unlink((path() / scratch).c_str());
    for (const auto& [usual_name, name] : growing_) listed_.add_finished(name, usual_name);
}

std::string results_folder::name_for(const std::string& usual_name) {
    const fs::path usual(usual_name);
    std::error_code ignored;
    fs::create_directories(path() / usual.parent_path(), ignored);
    for (int attempt = 0;; ++attempt) {
        auto name = fs::path(usual).replace_extension().string() + infix(attempt) + usual.extension().string();
        if (is_present(path() / name) && !earlier_files_.contains(name)) continue;
        if (attempt > 0) {
            notes_.push_back(
                fmt::format("{} was there before and is not as iop wrote it, so it stays; this run's is {}",
                            (path() / usual).string(), (path() / name).string()));
        }
        return name;
    }
}

fs::path results_folder::growing_file(const std::string& usual_name) {
    auto& name = growing_[usual_name];
    if (name.empty()) {
        name = name_for(usual_name);
        listed_.add_growing(name, usual_name);
    }
    return path() / name;
}

fs::path results_folder::rotating_log(const std::string& stem) {
    for (int attempt = 0;; ++attempt) {
        const auto start = "logs/" + stem + infix(attempt);
        const std::array names{start + ".log", start + ".1.log", start + ".2.log"};
        if (std::ranges::any_of(names, [&](const auto& name) { return is_present(path() / name); })) continue;
        for (const auto& name : names) growing_file(name);
        return path() / names.front();
    }
}

std::string results_folder::write(const std::string& usual_name, std::string_view content) {
    try {
        return write_through(part_name, usual_name, content);
    } catch (const std::system_error&) {
        unlink((path() / part_name).c_str());
        throw;
    }
}

void results_folder::write_in_reserve(const std::string& usual_name, std::string_view content) {
    write_through(reserve_name, usual_name, content);
    has_reserve_ = false;
}

std::string results_folder::write_through(const char* scratch_name, const std::string& usual_name,
                                          std::string_view content) {
    const auto scratch = path() / scratch_name;
    const auto failure = "cannot write " + (path() / usual_name).string();
    if (!overwrite(scratch, content)) throw_system_error(failure);
    auto name = name_for(usual_name);
    keep_copy_if_edited(name, scratch);
    move_file(scratch, path() / name);
    listed_.add_finished(name, usual_name);
    earlier_files_[name] = {usual_name};
    return name;
}

void results_folder::keep_copy_if_edited(const std::string& name, const fs::path& replacement) {
    const auto earlier = earlier_files_.find(name);
    const auto file = path() / name;
    if (earlier == earlier_files_.end() || earlier->second.is_unchanged || listed_.is_unchanged(name) ||
        have_same_bytes(file, replacement))
        return;
    for (int number = 1;; ++number) {
        const auto copy = fmt::format("{}.~{}~", file.string(), number);
        if (is_present(copy)) continue;
        fs::rename(file, copy);
        notes_.push_back(fmt::format("{} may have been edited, so it is kept as {}", file.string(), copy));
        return;
    }
}

}  // namespace iop
