#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "client/drivers/runtime/driver_main.hpp"
#include "client/drivers/shapemain/shape_role.hpp"

namespace iop::shapemain {
namespace {

constexpr auto help_time_limit = 10s;
constexpr std::size_t max_help_size = 1U << 20U;

constexpr auto usage = R"(Usage: iop-driver-shapemain [--library NAME VERSION] PROGRAM [ARGUMENT...]

Plays the roles of the suites `shapes` and `omg` with a vendor's shape_main PROGRAM, which you supply. iop-client starts it.
Such a program multicasts, so its cases are unsupported unless the run has --discovery multicast.

Options:
  --library NAME VERSION  what reports and known issues call the library; by default they are read from a file name
                          such as acme_dds-4.2.0_shape_main_linux
  --help, --version

Example:
  iop-client -b broker.lab --name acme --driver-command 'iop-driver-shapemain /opt/acme_dds-4.2.0_shape_main_linux'
)";

client_info library_named_by(const std::filesystem::path& program) {
    const auto file = program.filename().string();
    const auto stem = file.substr(0, file.find("_shape_main"));
    const auto dash = stem.rfind('-');
    if (stem == file || dash == std::string::npos) return {.implementation = "shapemain", .version = "0"};
    return {.implementation = lower_case(stem.substr(0, dash)), .version = stem.substr(dash + 1)};
}

dialect ask_for_dialect(std::vector<std::string> command) {
    command.emplace_back("-h");
    std::string help;
    {
        const auto keep = [&](std::string_view line) {
            if (help.size() < max_help_size) help.append(line) += '\n';
        };
        const terminal_program program(command, {keep, [](exit_status) {}});
        if (!program.ends_by(std::chrono::steady_clock::now() + help_time_limit))
            throw input_error(
                fmt::format("{} -h did not end within {}", command.front(), format_duration(help_time_limit)));
    }
    try {
        return dialect_of(help);
    } catch (const input_error& cause) {
        throw input_error(
            fmt::format("{}: {}. It printed: {}", command.front(), cause.what(), printable(help.substr(0, 300))));
    }
}

void run(std::vector<std::string> words, const driver_output& output) {
    const auto first = words.empty() ? "" : words.front();
    if (first == "--help" || first == "-h") return output.print(usage);
    if (first == "--version") return output.print("iop-driver-shapemain " IOP_VERSION "\n");
    const bool is_named = first == "--library";
    if (!is_named && first.starts_with('-'))
        throw input_error(unknown_name("option", first, {"--library", "--help", "--version"}));
    if (words.size() <= (is_named ? 3U : 0U)) throw input_error("name the shape_main program to run; see --help");

    auto about =
        is_named ? client_info{.implementation = lower_case(words[1]), .version = words[2]} : library_named_by(first);
    if (is_named) words.erase(words.begin(), words.begin() + 3);
    const auto spoken = ask_for_dialect(words);
    about.features = 6;
    about.lacks = lacks();
    if (spoken.help.find("--additional-payload-size") == std::string::npos)
        about.lacks[feature::of_entity({}, "shape", "long")] = "this release of shape_main has the short ShapeType";
    about.settings = {{"program", join(words, " ")},
                      {"network", "the program's own choice of interfaces and transports, with multicast"},
                      {"other policies", "the program's own for all that has no flag, DURABILITY_SERVICE among them"},
                      {"deadline unit", format_duration(spoken.deadline_unit)}};
    output.serve({about, [&](role plan, const std::stop_token& stop) {
                      return std::make_unique<shape_role>(words, spoken, std::move(plan), stop);
                  }});
}

}  // namespace
}  // namespace iop::shapemain

int main(int argc, char** argv) {
    iop::run_driver_program({argv, argv + argc}, [&](const iop::driver_output& output) {
        iop::shapemain::run({argv + 1, argv + argc}, output);
    });
}
