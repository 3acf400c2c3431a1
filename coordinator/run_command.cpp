#include <fmt/chrono.h>

#include <cstdlib>

#include "control/interfaces.hpp"
#include "control/random_id.hpp"
#include "coordinator/commands.hpp"
#include "coordinator/live_run.hpp"

namespace iop {

int run_command(const std::vector<std::string>& arguments) {
    auto options = parse_run_options(arguments);
    if (!options) return exit_ok;
    // For the clients of --local. An empty value also keeps them on loopback whatever the caller's environment says.
    setenv(interface_variable, options->interface.c_str(), 1);
    auto selected = load_catalogue(options->wanted);
    std::vector<case_source> cases;
    for (auto& each : selected.suites) std::ranges::move(each.cases, std::back_inserter(cases));

    options->engine.run_id = random_id();
    run_header header{.id = options->engine.run_id,
                      .started = fmt::format("{:%FT%T}", fmt::gmtime(std::time(nullptr))),
                      .strict = options->strict,
                      .parameters = options->engine.parameters,
                      .rerun_command = rerun_command(*options),
                      .suite_arguments = selected.arguments,
                      .known_issues = {load_xml(data_folder() / "known-issues.xml")}};
    for (const auto& file : options->known_issue_files) header.known_issues.push_back(load_xml(file));

    run_output output(options->results, header, cases);
    const auto elapsed = live_run(std::move(*options), cases, output).run();
    return output.finish(elapsed) ? exit_ok : exit_failed;
}

}  // namespace iop
