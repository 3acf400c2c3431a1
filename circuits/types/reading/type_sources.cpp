#include <fmt/core.h>

#include <algorithm>

#include "circuits/types/reading/idl_reader.hpp"
#include "circuits/types/reading/ros_reader.hpp"

namespace iop {
namespace {

namespace fs = std::filesystem;

bool is_idl_file(const fs::path& file) { return lower_case(file.extension().string()) == ".idl"; }

/// A build of ROS 2 leaves IDL beside each interface, and the halves of a service as messages.
bool is_made_from_an_interface(fs::path file) {
    if (!is_idl_file(file)) return file.extension() == ".msg" && file.parent_path().filename() == "srv";
    return std::ranges::any_of(std::array{".msg", ".srv", ".action"}, [&](const char* ending) {
        std::error_code ignored;
        return fs::exists(file.replace_extension(ending), ignored);
    });
}

}  // namespace

std::vector<fs::path> type_files_in(const fs::path& folder) {
    constexpr std::size_t most_entries = 500'000;
    std::vector<fs::path> files;
    std::set<fs::path> visited;
    std::size_t entries = 0;
    std::error_code error;
    const auto options =
        fs::directory_options::follow_directory_symlink | fs::directory_options::skip_permission_denied;
    for (fs::recursive_directory_iterator each(folder, options, error), end; !error && each != end;
         each.increment(error)) {
        if (++entries > most_entries)
            throw input_error(fmt::format("{} holds more than {} files", folder.string(), most_entries));
        const auto& path = each->path();
        std::error_code ignored;
        if (path.filename().string().starts_with('.')) {
            each.disable_recursion_pending();
        } else if (each->is_directory(ignored)) {
            // That file marks a workspace's build, install and log folders.
            if (fs::exists(path / "COLCON_IGNORE", ignored) || !visited.insert(fs::canonical(path, ignored)).second)
                each.disable_recursion_pending();
        } else if ((is_idl_file(path) || is_ros_file(path)) && !is_made_from_an_interface(path)) {
            files.push_back(path);
        }
    }
    if (error) throw input_error(fmt::format("cannot search {}: {}", folder.string(), error.message()));
    std::ranges::sort(files);
    return files;
}

type_library read_types(const type_sources& sources) {
    std::error_code ignored;
    std::vector<fs::path> folders;
    for (const auto& each : sources.include_folders) {
        if (!fs::is_directory(each, ignored)) throw input_error(fmt::format("there is no folder {}", each));
        folders.emplace_back(each);
    }
    std::vector<fs::path> files;
    for (const auto& each : sources.paths) {
        if (!fs::exists(each, ignored)) throw input_error(fmt::format("there is no file or folder {}", each));
        const bool is_folder = fs::is_directory(each, ignored);
        const auto found = is_folder ? type_files_in(each) : std::vector{fs::path(each)};
        if (found.empty()) throw input_error(fmt::format("{} holds no .idl, .msg, .srv or .action file", each));
        files.insert(files.end(), found.begin(), found.end());
        if (is_folder) folders.emplace_back(each);
    }
    type_library library;
    const auto idl_files = std::ranges::stable_partition(files, is_ros_file);
    ros_reader interfaces(library, {files.begin(), idl_files.begin()}, folders);
    for (const auto& file : files) {
        try {
            const auto text = text_of_file(file);
            is_ros_file(file) ? interfaces.read(file, text, true) : read_idl(file, text, folders, library);
        } catch (const input_error& cause) {
            library.add_mistake("", file.string(), cause.what());
        }
    }
    return library;
}

}  // namespace iop
