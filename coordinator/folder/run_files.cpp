#include "coordinator/folder/run_files.hpp"

#include <fmt/core.h>

#include <array>
#include <fstream>
#include <iterator>
#include <nlohmann/json.hpp>
#include <set>

namespace iop {
namespace {

namespace fs = std::filesystem;
using nlohmann::json;

/// Releases that kept no manifest left this in every results folder. It names what was the user's.
constexpr auto keep_list_name = ".iop-keep";
constexpr std::array top_level_names{record_name, "junit.xml", "report.html", "summary.md", "bench.csv"};

/// Enough for a record's first line and for a report's mark, and no more of what may be any file at all.
std::string start_of(const fs::path& file) {
    constexpr std::uintmax_t most = 16U << 20U;
    if (!is_plain_file(file)) return {};
    std::string text(std::min(most, fs::file_size(file)), '\0');
    text.resize(std::ifstream(file, std::ios::binary).read(text.data(), std::ssize(text)).gcount());
    return text;
}

std::string text_member(const json& line, const char* name) {
    const auto member = line.find(name);
    return member != line.end() && member->is_string() ? member->get<std::string>() : "";
}

/// Empty unless the file is a run record.
std::string run_id_in(const fs::path& record) {
    const auto text = start_of(record);
    const auto header = json::parse(text.substr(0, text.find('\n')), nullptr, false);
    const bool is_header = text_member(header, "type") == "run" && header.contains("format");
    return is_header && header.contains("rerun_command") ? text_member(header, "id") : "";
}

bool bears_mark(const fs::path& file, const std::string& usual_name, const std::string& run_id) {
    if (run_id.empty()) return false;
    if (usual_name == record_name) return run_id_in(file) == run_id;
    if (usual_name == "summary.md") return start_of(file).starts_with("## DDS interoperability: ");
    if (usual_name == "bench.csv") return start_of(file).starts_with("case,sender,receiver,datatype,samples_per_s,");
    return (usual_name == "junit.xml" || usual_name == "report.html") &&
           start_of(file).find('"' + run_id + '"') != std::string::npos;
}

/// The logs, captures and raw timings that a run with this record may have written.
std::set<std::string> files_named_by(const fs::path& record) {
    std::set<std::string> names{"logs/iop.coordinator.log"};
    std::ifstream stream(record, std::ios::binary);
    for (std::string text; std::getline(stream, text);) {
        const auto line = json::parse(text, nullptr, false);
        const auto type = text_member(line, "type");
        const auto name = text_member(line, "name");
        if (type == "client") {
            for (const auto* ending : {"log", "client.log", "client.1.log", "client.2.log"})
                names.insert(fmt::format("logs/{}.{}", name, ending));
        } else if (type == "result") {
            names.insert(
                fmt::format("raw/{}.{}--{}.bin", name, text_member(line, "sender"), text_member(line, "receiver")));
            for (const auto& each : line.value("captures", json::array())) {
                if (each.is_string()) names.insert(each.get<std::string>());
            }
        }
    }
    return names;
}

void add_unlisted_subfolders(const fs::path& folder, std::map<std::string, run_file>& files) {
    std::ifstream keep_list(folder / keep_list_name);
    const std::set<std::string> users_own(std::istream_iterator<std::string>{keep_list}, {});
    const auto named = files_named_by(folder / record_name);
    for (const std::string subfolder : {"logs", "captures", "raw"}) {
        if (users_own.contains(subfolder) || !fs::is_directory(folder / subfolder)) continue;
        for (const auto& each : fs::directory_iterator(folder / subfolder)) {
            const auto name = subfolder + "/" + each.path().filename().string();
            if (named.contains(name) && is_plain_file(each.path())) files.try_emplace(name, run_file{name});
        }
    }
}

}  // namespace

std::map<std::string, run_file> files_of_run(const manifest& listed) {
    const auto& folder = listed.folder();
    const auto record = listed.path_of(record_name);
    const auto run_id = run_id_in(record);
    std::map<std::string, run_file> files;
    for (const auto& [name, entry] : listed.entries()) {
        if (!is_plain_file(folder / name)) continue;
        const bool is_unchanged = listed.is_unchanged(name);
        if (is_unchanged || entry.digest.empty() || bears_mark(folder / name, entry.usual_name, run_id))
            files.emplace(name, run_file{entry.usual_name, is_unchanged});
    }

    // A record alone may be a copy that the user keeps here.
    const auto found = files.find(record.filename());
    const bool is_ours = found != files.end() || is_present(folder / keep_list_name) ||
                         bears_mark(listed.path_of("junit.xml"), "junit.xml", run_id);
    if (run_id.empty() || !is_ours) return files;
    // A release that keeps no manifest may have run here since this one was written.
    if (found == files.end() || (!found->second.is_unchanged && is_present(folder / keep_list_name)))
        add_unlisted_subfolders(folder, files);
    for (const auto* name : top_level_names) {
        if (!files.contains(name) && listed.path_of(name) == folder / name && bears_mark(folder / name, name, run_id))
            files.emplace(name, run_file{name});
    }
    return files;
}

}  // namespace iop
