#include "client/serve.hpp"

#include <spdlog/spdlog.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>

#include "circuits/model/own_configuration.hpp"
#include "client/client_program.hpp"
#include "client/processes/driver_process.hpp"
#include "client/processes/profile_trial.hpp"

namespace iop {
namespace {

/// Each driver takes up to seven descriptors, so the usual soft limit of 1024 would come before the limit on roles.
void allow_descriptors_for(std::size_t drivers) {
    rlimit limit{};
    if (getrlimit(RLIMIT_NOFILE, &limit) != 0) return;
    limit.rlim_cur = std::clamp<rlim_t>(drivers * 7 + 256, limit.rlim_cur, limit.rlim_max);
    setrlimit(RLIMIT_NOFILE, &limit);
}

std::vector<int> stop_signals() {
    std::vector signals{SIGTERM, SIGINT, SIGQUIT};
    // Under nohup it is ignored, and has to stay so.
    if (std::signal(SIGHUP, SIG_IGN) != SIG_IGN) signals.push_back(SIGHUP);
    return signals;
}

client_info describe_client(client_info self, const client_options& options) {
    std::array<char, 256> host{};
    gethostname(host.data(), host.size() - 1);
    self.host = host.data();
    const auto& driver = options.driver_name.empty() ? self.implementation : options.driver_name;
    self.name = options.name.empty() ? default_client_name(driver, self.host) : options.name;
    self.capabilities = {"dds", "amqp", "link"};
    self.parameters = options.parameters;
    return self;
}

/// The client stays whatever this finds, so that the run's reports name the cause.
void check_profile(event_loop& loop, const client_options& options, client_info& self) {
    // A profile for certain domains can be tried only there, among the user's own programs, so the run does that.
    const bool can_try = self.domains.empty() && self.obstacle.empty();
    if (const auto failure = can_try ? try_profile(loop, options.driver_command) : ""; !failure.empty()) {
        self.hindrance = "kept the library from starting: " + failure;
        self.warnings.push_back("it " + self.hindrance);
    }
    if (!self.obstacle.empty()) spdlog::warn(printable(*options.profile + " is never applied: " + self.obstacle));
    for (const auto& each : self.warnings) spdlog::warn(printable(*options.profile + ": " + each));
}

}  // namespace

void serve(const client_options& options) {
    allow_descriptors_for(options.limits.max_roles);
    event_loop loop;
    std::optional<client_program> client;
    bool interrupted = false;
    const auto signals = loop.on_signals(stop_signals(), [&](int signal) {
        interrupted = true;
        if (client) {
            client->stop("got signal " + std::to_string(signal));
        } else {
            loop.stop();
        }
    });

    options.profile ? setenv(profile_variable, options.profile->c_str(), 1) : unsetenv(profile_variable);
    const auto hello = ask_for_hello(loop, options.driver_command);
    if (!hello || interrupted) return;
    if (options.profile && !hello->settings.contains(configuration_setting)) {
        throw std::runtime_error("this driver takes no --profile or --vendor-defaults, or its command dropped " +
                                 std::string(profile_variable));
    }
    auto self = describe_client(*hello, options);
    if (options.profile && !options.profile->empty()) check_profile(loop, options, self);
    if (interrupted) return;
    spdlog::info(
        printable("iop-client " IOP_VERSION " as " + self.name + ", with " + self.implementation + " " + self.version));
    client.emplace(loop, options, self).run();
}

}  // namespace iop
