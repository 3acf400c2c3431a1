#pragma once

#include <spdlog/spdlog.h>

#include <algorithm>
#include <iostream>

#include "client/amqp_lacks.hpp"
#include "client/client_engine.hpp"
#include "client/client_options.hpp"
#include "client/host/linux_probe.hpp"
#include "client/processes/driver_process.hpp"
#include "client/processes/idle_driver.hpp"
#include "control/amqp/broker_environment.hpp"
#include "control/clock/time_responder.hpp"
#include "support/network/interfaces.hpp"
#include "support/network/tcp.hpp"
#include "support/process/random_id.hpp"

namespace iop {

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
                 .on_message =
                     [this](const control_message& message) {
                         engine_.on_message(message);
                         keep_ticking();
                     },
                 .on_down = [this](const std::string& cause) { engine_.on_link_down(cause); }}) {
        keep_ticking();
    }

    void stop(const std::string& reason) { engine_.stop(0, reason); }

    /// Throws `std::runtime_error` when the client ends for any reason but being told to.
    void run() {
        loop_.run();
        if (failure_) throw std::runtime_error(*failure_);
    }

  private:
    void keep_ticking() {
        if (std::exchange(tick_interval_, engine_.tick_interval()) == engine_.tick_interval()) return;
        ticks_ = loop_.every(tick_interval_, [this] {
            engine_.on_tick();
            keep_ticking();
        });
    }

    void on_ready() {
        engine_.set_amqp_lacks(amqp_lacks(link_.dialect()));
        auto address = options_.address.empty() ? link_.local_address() : options_.address;
        // Every driver has IPv4, so that is used unless the user has named an address.
        if (const auto usual = address_beside(address, false); options_.address.empty() && !usual.empty())
            address = usual;
        engine_.on_link_up(address,
                           address_beside(is_loopback(address) && !is_ipv6(address) ? "127.0.0.1" : address, true));
        if (!std::exchange(announced_, true)) std::cout << "ready name=" + name_ + "\n" << std::flush;
    }

    [[nodiscard]] time_point now() const override { return std::chrono::steady_clock::now(); }

    [[nodiscard]] clock_time wall_time() const override { return read_system_clock(); }

    [[nodiscard]] const host_probe& probe() const override { return probe_; }

    std::optional<time_port> open_time_port() override {
        try {
            if (!time_responder_) time_responder_.emplace(loop_, link_.local_address());
            return time_responder_->port();
        } catch (const std::system_error& cause) {
            if (!std::exchange(warned_of_time_port_, true)) log(severity::warning, cause.what());
            return std::nullopt;
        }
    }

    void end_run() override { time_responder_.reset(); }

    std::shared_ptr<void> after(duration delay, std::function<void()> on_due) override {
        return loop_.after(delay, std::move(on_due));
    }

    [[nodiscard]] std::string link_library() const override {
        return program_folder() + "/../lib/dds-interop/libiop-link.so";
    }

    void send(const std::string& address, const control_message& message) override { link_.send(address, message); }

    std::unique_ptr<driver_handle> start_driver(transport_kind transport, child_process::handler events,
                                                std::vector<std::string> environment) override {
        if (transport == transport_kind::amqp) {
            auto broker = options_.broker;
            broker.has_bare_virtual_hosts = link_.dialect() == broker_dialect::qpid_j;
            environment = broker_environment(broker);
            environment.push_back("IOP_CLIENT_NAME=" + name_);
            return std::make_unique<driver_process>(loop_, std::vector{program_folder() + "/iop-driver-amqp"},
                                                    std::move(events), std::move(environment));
        }
        if (transport == transport_kind::none) return std::make_unique<idle_driver>(loop_, std::move(events));
        return std::make_unique<driver_process>(loop_, options_.driver_command, std::move(events),
                                                std::move(environment));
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
    linux_probe probe_;
    client_engine engine_;
    control_link link_;
    duration tick_interval_{};
    event_loop::subscription ticks_;
};

}  // namespace iop
