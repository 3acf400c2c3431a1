#include <fmt/core.h>

#include <array>
#include <iostream>

#include "coordinator/commands/commands.hpp"
#include "support/process/background_output.hpp"
#include "support/process/standard_descriptors.hpp"
#include "support/text/input_error.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

struct command {
    std::string_view name;
    std::string_view summary;
    int (*run)(const std::vector<std::string>&);
};

constexpr std::array commands{
    command{"run", "run cases on every pair of clients and write the reports", run_command},
    command{"explore", "search for defects with random cases, and shrink those that fail", explore_command},
    command{"list", "list suites, their parameters and their cases", list_command},
    command{"check", "validate suite files, known-issue files and your own types", check_command},
    command{"report", "judge a saved run again and rewrite its reports", report_command},
    command{"compare", "list what changed between two saved runs", compare_command},
    command{"baseline", "draft known issues from the failures of a saved run", baseline_command},
    command{"reproduce", "write programs that show a result to a library's maintainer", reproduce_command},
    command{"status", "list the clients on a broker, and which are busy", status_command},
};

void print_usage(std::FILE* stream) {
    fmt::print(stream,
               "Usage: iop COMMAND [options]\n\nTests which DDS implementations work with which.\n\nCommands:\n");
    for (const auto& each : commands) fmt::print(stream, "  {:11}{}\n", each.name, each.summary);
    fmt::print(stream, "\nExamples:\n  iop run --local\n  iop run --help\n  iop --version\n");
}

int dispatch(const std::vector<std::string>& arguments) {
    if (arguments.empty()) {
        print_usage(stderr);
        return exit_bad_input;
    }
    const auto& word = arguments.front();
    if (word == "--help" || word == "-h" || word == "help") {
        print_usage(stdout);
        return exit_ok;
    }
    if (word == "--version") {
        fmt::print("iop {}\n", IOP_VERSION);
        return exit_ok;
    }
    std::vector<std::string> names;
    for (const auto& each : commands) {
        if (each.name == word) return each.run({arguments.begin() + 1, arguments.end()});
        names.emplace_back(each.name);
    }
    throw input_error(unknown_name("command", word, names));
}

int complain(const std::exception& cause, int status) {
    const background_output errors(std::cerr, STDERR_FILENO);
    std::cerr << "iop: " + printable(cause.what()) + "\n";
    return status;
}

}  // namespace
}  // namespace iop

int main(int argc, char** argv) {
    iop::occupy_standard_descriptors();
    try {
        return iop::dispatch({argv + 1, argv + argc});
    } catch (const iop::input_error& cause) {
        return iop::complain(cause, iop::exit_bad_input);
    } catch (const std::invalid_argument& cause) {
        return iop::complain(cause, iop::exit_bad_input);
    } catch (const std::exception& cause) {
        return iop::complain(cause, iop::exit_failed);
    }
}
