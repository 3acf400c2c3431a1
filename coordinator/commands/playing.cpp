#include "coordinator/commands/playing.hpp"

#include <fmt/chrono.h>

#include <cstdlib>

#include "coordinator/commands/run_arguments.hpp"
#include "coordinator/live/live_run.hpp"
#include "support/network/interfaces.hpp"
#include "support/network/private_network.hpp"

namespace iop {
namespace {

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

}  // namespace

run_header header_of(const run_options& options, string_map suite_arguments) {
    const broker_settings guest;
    return {.id = options.engine.run_id,
            .started = fmt::format("{:%FT%T}", fmt::gmtime(std::time(nullptr))),
            .strict = options.strict,
            .repeat = options.engine.repeat,
            .folder = options.results,
            .parameters = options.engine.parameters,
            .rerun_command = rerun_command(options),
            .suite_arguments = std::move(suite_arguments),
            .known_issues = load_known_issues(options.known_issue_files),
            .own = options.wanted.own,
            .network = options.engine.network,
            .stock = options.engine.stock,
            .fail_on = options.fail_on,
            .needs_login = !options.local &&
                           (options.broker.username != guest.username || options.broker.password != guest.password),
            .secure = options.engine.secure,
            .pairs = options.engine.pairs};
}

void choose_network(run_options& options) {
    const bool multicasts = options.has_own_configuration() || (options.local && options.engine.multicast);
    if (multicasts && options.interface.empty()) leave_the_network(options);
    // For the clients of --local. An empty value also keeps them on loopback whatever the caller's environment says.
    setenv(interface_variable, options.interface.c_str(), 1);
}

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

}  // namespace iop
