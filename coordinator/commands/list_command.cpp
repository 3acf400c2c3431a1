#include <fmt/core.h>

#include <algorithm>

#include "circuits/generated/generated_suites.hpp"
#include "circuits/language/printer.hpp"
#include "circuits/model/settings/policies.hpp"
#include "coordinator/commands/commands.hpp"
#include "coordinator/commands/options.hpp"
#include "coordinator/manual/finding_tables.hpp"
#include "coordinator/manual/language_tables.hpp"

namespace iop {
namespace {

void print_as_file(const catalogue& selected, const selection& wanted) {
    if (selected.suites.size() > 1) throw input_error("--print writes one suite; name it with --suite");
    const auto& only = selected.suites.front();
    std::vector<test_case> cases;
    cases.reserve(only.cases.size());
    for (const auto& each : only.cases) cases.push_back(each.make(apply_parameters(each, wanted.parameters, {}, {})));
    if (!wanted.own.reader_types.empty())
        throw input_error("a suite file has one version of each type, so --print does not go with --reader-types");
    fmt::print("{}", print_suite(only.name, cases, only.types.paths.empty() ? wanted.own.sources() : only.types));
}

std::string reference_table(const std::string& name) {
    auto tables = language_tables();
    std::vector<known_failure> known;
    for (const auto& file : load_known_issues({}))
        std::ranges::move(read_known_issues(file), std::back_inserter(known));
    tables["findings"] = finding_tables(known);
    if (!tables.contains(name)) throw input_error(unknown_name("table", name, keys_of(tables)));
    return tables.at(name);
}

}  // namespace

int list_command(const std::vector<std::string>& arguments) {
    selection wanted;
    boost::program_options::options_description described("Options", 110);
    add_selection_options(described, wanted);
    bool prints = false;
    bool lists_policies = false;
    described.add_options()("print", boost::program_options::bool_switch(&prints),
                            "write the selected cases of one suite as a suite file, to start one's own from")(
        "policies", boost::program_options::bool_switch(&lists_policies),
        "list the QoS settings that a case can have, in Markdown");
    std::string table;
    described.add_options()("reference", boost::program_options::value(&table)->value_name("TABLE"),
                            "print a table of the manual, such as steps, expectations or findings");
    const auto words =
        read_options(arguments, described,
                     "Usage: iop list [options]\n\nLists suites with their parameters and cases: all the "
                     "built-in ones, unless --suite names some.",
                     "  iop list\n  iop list --suite shapes --test '*Durability*'\n"
                     "  iop list --test Test_Ownership_3 --print >mine.xml\n");
    if (!words) return exit_ok;
    if (!words->empty()) throw input_error("unexpected argument '" + words->front() + "'; name a suite with --suite");
    const bool is_overview = wanted.suites.empty() && wanted.tests.empty();
    if (wanted.suites.empty() && wanted.own.types.empty()) wanted.suites = built_in_suites();

    if (lists_policies) fmt::print("{}", qos_reference());
    if (prints) print_as_file(load_catalogue(wanted), wanted);
    if (!table.empty()) print_whole(reference_table(table));
    if (lists_policies || prints || !table.empty()) return exit_ok;

    for (const auto& each : load_catalogue(wanted).suites) {
        fmt::print("{}: {} ({}{})\n", each.name, printable(each.title), counted(std::ssize(each.cases), "case"),
                   is_default_suite(each.name) ? ", run by default" : "");
        for (const auto& text : each.warnings) fmt::print(stderr, "warning: {}\n", text);
        for (const auto& [name, value] : each.parameters) fmt::print("  parameter {}={}\n", name, printable(value));
        if (is_overview && generated_suites().contains(each.name)) {
            fmt::print("  (iop list --suite {} names them)\n", each.name);
            continue;
        }
        std::size_t width = 0;
        for (const auto& source : each.cases) width = std::max(width, source.name.size());
        for (const auto& source : each.cases) {
            const auto subject = source.make({});
            fmt::print("  {:{}}  {}\n", source.name, width,
                       printable(subject.flaws.empty() ? subject.title : "error: " + subject.flaws.front()));
        }
    }
    return exit_ok;
}

}  // namespace iop
