#include <fmt/core.h>

#include "circuits/known_issues.hpp"
#include "circuits/suite.hpp"
#include "coordinator/commands/commands.hpp"
#include "coordinator/commands/options.hpp"

namespace iop {
namespace {

std::string describe_file(const std::string& file) {
    const auto root = load_xml(file);
    if (root.name == "known_issues") return counted(std::ssize(read_known_issues(root)), "known failure");
    const auto read = read_suite(root);
    return fmt::format("the suite '{}' with {}", read.name, counted(std::ssize(read.cases), "case"));
}

}  // namespace

int check_command(const std::vector<std::string>& arguments) {
    boost::program_options::options_description described("Options", 110);
    const auto files = read_options(arguments, described,
                                    "Usage: iop check FILE...\n\nValidates suite files and known-issue files without "
                                    "running anything.\nExits 2, with file, line and cause, if one is bad.",
                                    "  iop check my-suite.xml my-known-issues.xml\n");
    if (!files) return exit_ok;
    if (files->empty()) throw input_error("name the suite or known-issue files to check");
    int status = exit_ok;
    for (const auto& file : *files) {
        try {
            fmt::print("{}: {}\n", printable(file), describe_file(file));
        } catch (const input_error& cause) {
            fmt::print(stderr, "{}\n", printable(cause.what()));
            status = exit_bad_input;
        }
    }
    return status;
}

}  // namespace iop
