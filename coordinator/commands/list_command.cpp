#include <fmt/core.h>

#include <algorithm>

#include "circuits/generated/generated_suites.hpp"
#include "circuits/language/case_reader.hpp"
#include "coordinator/commands/commands.hpp"
#include "coordinator/commands/options.hpp"

namespace iop {

int list_command(const std::vector<std::string>& arguments) {
    selection wanted;
    boost::program_options::options_description described("Options", 110);
    add_selection_options(described, wanted);
    const auto words =
        read_options(arguments, described,
                     "Usage: iop list [options]\n\nLists suites with their parameters and cases: all the "
                     "built-in ones, unless --suite names some.",
                     "  iop list\n  iop list --suite shapes --test '*Durability*'\n");
    if (!words) return exit_ok;
    if (!words->empty()) throw input_error("unexpected argument '" + words->front() + "'; name a suite with --suite");
    const bool is_overview = wanted.suites.empty() && wanted.tests.empty();
    if (wanted.suites.empty()) wanted.suites = built_in_suites();

    for (const auto& each : load_catalogue(wanted).suites) {
        fmt::print("{}: {} ({}{})\n", each.name, printable(each.title), counted(std::ssize(each.cases), "case"),
                   is_default_suite(each.name) ? ", run by default" : "");
        for (const auto& [name, value] : each.parameters) fmt::print("  parameter {}={}\n", name, printable(value));
        if (is_overview && generated_suites().contains(each.name)) {
            fmt::print("  (iop list --suite {} names them)\n", each.name);
            continue;
        }
        std::size_t width = 0;
        for (const auto& source : each.cases) width = std::max(width, source.name.size());
        for (const auto& source : each.cases)
            fmt::print("  {:{}}  {}\n", source.name, width, printable(read_case(source, {}).title));
    }
    return exit_ok;
}

}  // namespace iop
