#include <fmt/chrono.h>

#include <cstdlib>
#include <span>

#include "coordinator/catalogue/known_issue_review.hpp"
#include "coordinator/commands/commands.hpp"
#include "coordinator/commands/dry_run.hpp"
#include "coordinator/commands/options.hpp"
#include "coordinator/commands/rerun.hpp"
#include "coordinator/live/live_run.hpp"
#include "coordinator/live/run_shelter.hpp"
#include "support/network/interfaces.hpp"
#include "support/network/private_network.hpp"
#include "support/process/log.hpp"
#include "support/process/random_id.hpp"

namespace iop {
namespace {

std::set<std::size_t> named_by(const std::vector<element>& known_issues, const std::vector<case_recipe>& cases) {
    std::map<std::string, std::vector<std::string>> globs_by_suite;
    for (const auto& file : known_issues) {
        for (const auto& each : read_known_issues(file))
            std::ranges::copy(each.cases, std::back_inserter(globs_by_suite[each.suite]));
    }
    std::set<std::size_t> positions;
    for (std::size_t i = 0; i < cases.size(); ++i) {
        if (matches_any(globs_by_suite[cases[i].suite], cases[i].name)) positions.insert(i);
    }
    return positions;
}

/// A library with its own configuration may multicast on every interface, and loopback has no multicast.
void leave_the_network(run_options& options) try {
    enter_private_network();
    options.interface = private_address;
    options.engine.multicast = true;
} catch (const std::system_error& cause) {
    throw input_error(
        fmt::format("this run may multicast, and this system allows no private network for that "
                    "({}). Name a network with --interface",
                    cause.what()));
}

/// Returns how long it took. Whatever ends it, but for a mistake in the arguments, there are reports to write.
duration play(run_options options, case_source& cases, run_output& output) {
    const auto started = std::chrono::steady_clock::now();
    try {
        return live_run(std::move(options), cases, output).run();
    } catch (const input_error&) {
        throw;
    } catch (const std::exception& cause) {
        output.add_run_error("coordinator", std::string("the run broke off: ") + cause.what());
        return std::chrono::duration_cast<duration>(std::chrono::steady_clock::now() - started);
    }
}

}  // namespace

int run_command(const std::vector<std::string>& arguments) {
    auto options = parse_run_options(arguments);
    if (!options) return exit_ok;
    const auto earlier = options->rerun_failed ? std::optional(judge_record(*options->rerun_failed)) : std::nullopt;
    auto selected = earlier ? select_failures(*earlier, *options) : load_catalogue(options->wanted);
    if (!selected) {
        fmt::print("Nothing failed in that run, so nothing is run again.\n");
        return exit_ok;
    }
    if (options->is_dry_run) {
        print_whole(dry_run_text(*selected, *options));
        return exit_ok;
    }
    options->engine.types = own_types_in(*selected, options->wanted.parameters);
    std::vector<case_recipe> cases;
    for (auto& each : selected->suites) std::ranges::move(each.cases, std::back_inserter(cases));

    options->engine.run_id = random_id();
    const broker_settings guest;
    const run_header header{.id = options->engine.run_id,
                            .started = fmt::format("{:%FT%T}", fmt::gmtime(std::time(nullptr))),
                            .strict = options->strict,
                            .repeat = options->engine.repeat,
                            .folder = options->results,
                            .parameters = options->engine.parameters,
                            .rerun_command = rerun_command(*options),
                            .suite_arguments = selected->arguments,
                            .known_issues = load_known_issues(options->known_issue_files),
                            .own = options->wanted.own,
                            .network = options->engine.network,
                            .stock = options->engine.stock,
                            .fail_on = options->fail_on,
                            .needs_login = !options->local && (options->broker.username != guest.username ||
                                                               options->broker.password != guest.password),
                            .secure = options->engine.secure};
    options->engine.known_to_fail = named_by(header.known_issues, cases);

    const bool multicasts = options->has_own_configuration() || (options->local && options->engine.multicast);
    if (multicasts && options->interface.empty()) leave_the_network(*options);
    // For the clients of --local. An empty value also keeps them on loopback whatever the caller's environment says.
    setenv(interface_variable, options->interface.c_str(), 1);

    const run_shelter shelter(options->max_time);
    if (options->output.is_quiet) log_only_warnings();
    case_source source(std::move(cases));
    run_output output(options->results, header, source.cases(), options->output);
    for (const auto& own : std::span(header.known_issues).last(options->known_issue_files.size())) {
        for (const auto& mistake : review_known_issues(own, selected->arguments).mistakes) output.add_warning(mistake);
    }
    for (const auto& each : selected->suites) {
        for (const auto& text : each.warnings) output.add_warning(text);
    }
    if (earlier) {
        for (const auto& each : earlier->summary.results) {
            if (each.suite == "run") output.add_warning("not run again, because it is no case: " + each.judged.reason);
        }
    }
    return output.finish(play(std::move(*options), source, output)) ? exit_ok : exit_failed;
}

}  // namespace iop
