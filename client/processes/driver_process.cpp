#include "client/processes/driver_process.hpp"

#include <fmt/core.h>

#include "client/processes/driver_lines.hpp"
#include "client/processes/driver_log.hpp"

namespace iop {
namespace {

std::vector<std::string> with_entry(std::vector<std::string> environment, std::string entry) {
    environment.push_back(std::move(entry));
    return environment;
}

}  // namespace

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
            cause.what(), join(words, " "), printed.empty() ? "" : "\n" + printable(trim(without_colours(printed)))));
    }
    return hello;
}

}  // namespace iop
