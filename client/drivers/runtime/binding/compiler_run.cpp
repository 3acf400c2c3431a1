#include "client/drivers/runtime/binding/compiler_run.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <fstream>
#include <sstream>

#include "support/text/text.hpp"

namespace iop {
namespace {

/// Returns its wait status. Both of its output streams go to the file `log`.
int run_command(const std::filesystem::path& folder, std::vector<std::string> command, std::chrono::seconds limit) {
    std::vector<char*> words;
    words.reserve(command.size() + 1);
    for (auto& each : command) words.push_back(each.data());
    words.push_back(nullptr);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "log", O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    pid_t child = 0;
    const int error = posix_spawnp(&child, words.front(), &actions, nullptr, words.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0)
        throw std::runtime_error(fmt::format("cannot start {}, which your own types need: {}. Install it",
                                             command.front(), std::strerror(error)));
    const rlimit seconds{static_cast<rlim_t>(limit.count()), static_cast<rlim_t>(limit.count()) + 5};
    prlimit(child, RLIMIT_CPU, &seconds, nullptr);
    const rlimit no_core{};
    prlimit(child, RLIMIT_CORE, &no_core, nullptr);
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return status;
}

bool is_error(const std::string& line) {
    // idlc's first has only a place.
    return lower_case(line).find("error") != std::string::npos || line.find("types.idl:") != std::string::npos;
}

std::string error_line(const std::string& log) {
    const auto lines = split(log, '\n');
    const auto found = std::ranges::find_if(lines, is_error);
    return found == lines.end() ? "" : *found;
}

/// With the line of IDL that it is about, because the user has never seen that file.
std::string first_error(const std::string& log, const std::string& idl) {
    const auto lines = split(without_colours(log), '\n');
    auto found = std::ranges::find_if(lines, is_error);
    if (found == lines.end())
        found = std::ranges::find_if(lines, [](const std::string& line) { return !line.empty(); });
    if (found == lines.end()) return "it gave no reason";
    auto message = found->substr(0, 300);
    constexpr std::string_view file = "types.idl:";
    if (const auto place = message.find(file); place != std::string::npos) {
        const auto number = std::strtoul(message.c_str() + place + file.size(), nullptr, 10);
        const auto source = split(idl, '\n');
        message.erase(0, std::min(message.find(' ', place), message.size() - 1) + 1);
        if (number >= 1 && number <= source.size()) message += fmt::format(" at '{:.120}'", source[number - 1]);
    } else if (const auto start = message.find("error"); start != std::string::npos) {
        message.erase(0, start);
        // A C or C++ compiler goes on with the line, after its number.
        const auto quoted = std::next(found) == lines.end() ? std::string::npos : std::next(found)->find('|');
        if (quoted != std::string::npos)
            message += fmt::format(" at '{:.120}'", trim(std::next(found)->substr(quoted + 1)));
    }
    return printable(message);
}

}  // namespace

compiler_run::scratch_folder::scratch_folder() {
    auto pattern = (std::filesystem::temp_directory_path() / "types.XXXXXX").string();
    if (mkdtemp(pattern.data()) == nullptr)
        throw std::system_error(errno, std::generic_category(), "cannot make " + pattern);
    path = pattern;
}

compiler_run::scratch_folder::~scratch_folder() {
    std::error_code ignored;
    std::filesystem::remove_all(path, ignored);
}

compiler_run::compiler_run(const std::map<std::string, std::string>& files,
                           const std::vector<compiler_command>& commands) {
    for (const auto& [name, content] : files) write_file(folder() / name, content);
    for (const auto& [command, limit] : commands) {
        const int status = run_command(folder(), command, limit);
        if (status == 0) continue;
        const auto program = std::filesystem::path(command.front()).filename().string();
        if (WIFSIGNALED(status) && WTERMSIG(status) == SIGXCPU) {
            refusal_ = fmt::format("{} does not finish it in {} s of processor time", program, limit.count());
            return;
        }
        const auto log = read_file(folder() / "log");
        const auto says = [&](const char* words) { return log.find(words) != std::string::npos; };
        const bool was_ended = WIFSIGNALED(status) && WTERMSIG(status) != SIGSEGV && WTERMSIG(status) != SIGABRT;
        if (was_ended ||
            std::ranges::any_of(std::array{"No space left", "Killed", "out of memory", "allocate memory", "OutOfMemory",
                                           "insufficient memory", "temporarily unavailable"},
                                says))
            throw std::runtime_error(fmt::format("{} was ended, or ran out of room, memory or processes: {}", program,
                                                 first_error(log, "")));
        const auto generator = std::filesystem::path(commands.front().words.front()).filename().string();
        // The binding uses the generated code as a program would.
        const auto blame =
            WIFSIGNALED(status)    ? program + " crashes on it"
            : program == generator ? program + " refuses it"
            : error_line(log).starts_with("binding.")
                ? fmt::format("the code that {} makes of it lacks a part of it, as {} shows", generator, program)
                : fmt::format("{} refuses the code that {} makes of it", program, generator);
        refusal_ = fmt::format("{}: {}", blame, first_error(log, files.at("types.idl")));
        return;
    }
}

void write_file(const std::filesystem::path& file, const std::string& content) {
    if (!(std::ofstream(file, std::ios::binary) << content << std::flush))
        throw std::system_error(errno, std::generic_category(), "cannot write " + file.string());
}

std::string read_file(const std::filesystem::path& file) {
    std::ostringstream content;
    content << std::ifstream(file, std::ios::binary).rdbuf();
    return std::move(content).str();
}

}  // namespace iop
