#include "coordinator/folder/previous_runs.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <functional>
#include <map>

#include "coordinator/folder/run_files.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t runs_kept = 5;

bool is_number(const std::string& name) {
    constexpr std::size_t most_digits = 15;
    return !name.empty() && name.size() <= most_digits && name.front() != '0' &&
           name.find_first_not_of("0123456789") == std::string::npos;
}

/// Newest first.
std::map<std::int64_t, fs::path, std::greater<>> numbered_entries(const fs::path& previous) {
    std::map<std::int64_t, fs::path, std::greater<>> entries;
    for (const auto& entry : fs::directory_iterator(previous)) {
        const auto name = entry.path().filename().string();
        if (is_number(name)) entries.emplace(parse_integer(name), entry.path());
    }
    return entries;
}

void remove_subfolder_if_empty(const fs::path& folder, const fs::path& name) {
    if (name.has_parent_path()) rmdir((folder / name.parent_path()).c_str());
}

void point_last_at(const fs::path& place) {
    const auto link = place.parent_path() / "last";
    // A file system without links is still usable, and anything but a link to a number is the user's.
    std::error_code ignored;
    if (is_number(fs::read_symlink(link, ignored))) fs::remove(link, ignored);
    fs::create_directory_symlink(place.filename(), link, ignored);
}

/// What cannot be deleted, as in a folder that the user has protected, stays.
void delete_unchanged_files(const manifest& listed) {
    std::error_code ignored;
    for (const auto& [name, entry] : listed.entries()) {
        if (listed.is_unchanged(name) && fs::remove(listed.folder() / name, ignored))
            remove_subfolder_if_empty(listed.folder(), name);
    }
    fs::remove(listed.folder() / manifest_name, ignored);
    rmdir(listed.folder().c_str());
}

void delete_old_runs(const fs::path& previous) {
    std::size_t runs = 0;
    for (const auto& [number, place] : numbered_entries(previous)) {
        if (!fs::is_directory(fs::symlink_status(place))) continue;
        const manifest listed(place);
        if (listed.number() == place.filename() && ++runs > runs_kept) delete_unchanged_files(listed);
    }
}

}  // namespace

std::vector<std::string> move_run_aside(const fs::path& folder) {
    const manifest listed(folder);
    const auto files = files_of_run(listed);
    if (files.empty()) {
        if (is_plain_file(folder / manifest_name)) fs::remove(folder / manifest_name);
        return {};
    }
    const auto previous = folder / "previous";
    fs::create_directory(previous);
    const auto earlier = numbered_entries(previous);
    const auto place = previous / std::to_string(earlier.empty() ? 1 : earlier.begin()->first + 1);
    std::vector<std::string> notes;
    for (const auto& [name, file] : files) {
        move_file(folder / name, place / name);
        remove_subfolder_if_empty(folder, name);
        const auto entry = listed.entries().find(name);
        if (!file.is_unchanged && entry != listed.entries().end() && !entry->second.digest.empty()) {
            notes.push_back(fmt::format("{} was edited after its run; it is now {}, and is never deleted",
                                        (folder / name).string(), (place / name).string()));
        }
    }
    // Last, so that the next run finishes a move that was interrupted.
    if (is_plain_file(folder / manifest_name)) move_file(folder / manifest_name, place / manifest_name);
    manifest(place).set_number(place.filename());
    point_last_at(place);
    delete_old_runs(previous);
    return notes;
}

std::optional<fs::path> last_run_before(const fs::path& folder) {
    if (!fs::is_directory(folder / "previous")) return std::nullopt;
    for (const auto& [number, place] : numbered_entries(folder / "previous")) {
        const manifest listed(place);
        const bool is_copy = !listed.number().empty() && listed.number() != place.filename();
        if (!is_copy && is_present(listed.path_of(record_name))) return place;
    }
    return std::nullopt;
}

}  // namespace iop
