#include "client/serve.hpp"

#include <spdlog/spdlog.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <iostream>

#include "circuits/own_configuration.hpp"
#include "client/amqp_lacks.hpp"
#include "client/capture/packet_tap.hpp"
#include "client/client_engine.hpp"
#include "client/driver_process.hpp"
#include "client/idle_driver.hpp"
#include "control/broker_environment.hpp"
#include "control/clock/time_responder.hpp"
#include "control/random_id.hpp"

namespace iop {
namespace {

/// Connects the protocol engine to the broker, the drivers and the clock.
class client_program final : private surroundings {
  public:
    client_program(event_loop& loop, const client_options& options, const client_info& self)
        : loop_(loop),
          options_(options),
          name_(self.name),
          engine_(*this, self, random_id(), options.broker.describe(), options.limits),
          link_(loop, options.broker, {topic_address(broadcast_key), topic_address(private_key(self.name))},
                {.on_ready = [this] { on_ready(); },
                 .on_message = [this](const control_message& message) { engine_.on_message(message); },
                 .on_down = [this](const std::string& cause) { engine_.on_link_down(cause); }}),
          ticks_(loop.every(tick_period, [this] { engine_.on_tick(); })) {}

    void stop(const std::string& reason) { engine_.stop(0, reason); }

    /// Throws `std::runtime_error` when the client ends for any reason but being told to.
    void run() {
        loop_.run();
        if (failure_) throw std::runtime_error(*failure_);
    }

  private:
    void on_ready() {
        engine_.set_amqp_lacks(amqp_lacks(link_.dialect()));
        engine_.on_link_up(options_.address.empty() ? link_.local_address() : options_.address);
        if (!std::exchange(announced_, true)) std::cout << "ready name=" + name_ + "\n" << std::flush;
    }

    [[nodiscard]] time_point now() const override { return std::chrono::steady_clock::now(); }

    [[nodiscard]] clock_time wall_time() const override { return read_system_clock(); }

    std::optional<time_port> open_time_port() override {
        try {
            if (!time_responder_) time_responder_.emplace(loop_, link_.local_address());
            return time_responder_->port();
        } catch (const std::system_error& cause) {
            if (!std::exchange(warned_of_time_port_, true)) log(severity::warning, cause.what());
            return std::nullopt;
        }
    }

    std::shared_ptr<packet_log> start_capture(const role& part) override {
        if (!tap_) tap_.emplace(loop_);
        return tap_->start_log(part);
    }

    void end_run() override {
        time_responder_.reset();
        tap_.reset();
    }

    void send(const std::string& address, const control_message& message) override { link_.send(address, message); }

    std::unique_ptr<driver_handle> start_driver(transport_kind transport, child_process::handler events) override {
        if (transport == transport_kind::amqp) {
            auto environment = broker_environment(options_.broker);
            environment.push_back("IOP_CLIENT_NAME=" + name_);
            return std::make_unique<driver_process>(loop_, std::vector{program_folder() + "/iop-driver-amqp"},
                                                    std::move(events), std::move(environment));
        }
        if (transport == transport_kind::none) return std::make_unique<idle_driver>(loop_, std::move(events));
        return std::make_unique<driver_process>(loop_, options_.driver_command, std::move(events));
    }

    void log(severity level, std::string_view text) override {
        auto line = printable(text);
        std::ranges::replace(line, '\n', ' ');
        spdlog::log(level == severity::warning ? spdlog::level::warn : spdlog::level::info, line);
    }

    void finish(int status, const std::string& reason) override {
        if (status == 0) {
            log(severity::info, "exiting: " + reason);
        } else {
            failure_ = printable(reason);
        }
        link_.close([this] { loop_.stop(); });
    }

    event_loop& loop_;
    const client_options& options_;
    std::string name_;
    bool announced_ = false;
    std::optional<std::string> failure_;
    std::optional<time_responder> time_responder_;
    bool warned_of_time_port_ = false;
    std::optional<packet_tap> tap_;
    client_engine engine_;
    control_link link_;
    event_loop::subscription ticks_;
};

/// Each driver takes four descriptors, so the usual soft limit of 1024 would come before the limit on roles.
void allow_descriptors_for(std::size_t drivers) {
    rlimit limit{};
    if (getrlimit(RLIMIT_NOFILE, &limit) != 0) return;
    limit.rlim_cur = std::clamp<rlim_t>(drivers * 4 + 256, limit.rlim_cur, limit.rlim_max);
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
    self.capabilities = {"dds", "amqp"};
    self.parameters = options.parameters;
    return self;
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
    const auto self = describe_client(*hello, options);
    spdlog::info(
        printable("iop-client " IOP_VERSION " as " + self.name + ", with " + self.implementation + " " + self.version));
    client.emplace(loop, options, self).run();
}

}  // namespace iop
