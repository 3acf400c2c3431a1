#include "coordinator/live/live_run.hpp"

#include <fmt/core.h>

#include <csignal>
#include <cstring>
#include <system_error>
#include <utility>

namespace iop {
namespace {

/// Start scripts return only when their broker is up, so a first connection that fails is not tried for long.
constexpr duration first_connection_time = 5s;

}  // namespace

live_run::live_run(run_options options, case_source& cases, run_output& output)
    : options_(std::move(options)), cases_(cases), output_(output) {}

duration live_run::steady_time() {
    return std::chrono::duration_cast<duration>(std::chrono::steady_clock::now().time_since_epoch());
}

void live_run::send_datagram(const udp_endpoint& target, std::string_view bytes) {
    if (clock_socket_) clock_socket_->send(target, bytes);
}

duration live_run::run() {
    const auto started = steady_time();
    const auto signals = loop_.on_signals({SIGINT, SIGTERM, SIGHUP}, [this](int signal) {
        const auto reason = fmt::format("{} by SIG{}", interruption_text, sigabbrev_np(signal));
        if (!engine_ || !engine_->wind_down(reason)) abandon(reason, true);
    });
    const auto limit = options_.max_time.value_or(24h * 365);
    const auto time_up =
        loop_.after(limit, [&] { abandon("the run reached its --max-time of " + format_duration(limit), false); });
    options_.local ? start_lab() : connect();
    loop_.run();
    if (const auto error = engine_ ? engine_->usage_error() : std::nullopt) throw input_error(*error);
    return steady_time() - started;
}

void live_run::start_lab() {
    const auto on_ready = [this](int port, const std::vector<std::string>& names) {
        options_.broker.host = "127.0.0.1";
        options_.broker.port = port;
        auto& engine = options_.engine;
        engine.expected = std::max(engine.expected, names.size());
        // Nobody else knows this broker, so there is no point in waiting long for a client that is not ours.
        engine.enlist_time = engine.enlist_time.value_or(first_connection_time);
        connect();
    };
    const auto arguments_of = [this](const std::string& client) {
        std::vector<std::string> words{"--log", output_.own_log_of(client)};
        // Other users of this host can reach the broker too.
        if (options_.accepts_types || !options_.engine.types.empty()) words.emplace_back("--accept-types");
        std::ranges::move(options_.keystore.arguments(), std::back_inserter(words));
        if (options_.profiles.contains(client)) {
            words.push_back("--profile=" + options_.profiles.at(client));
        } else if (options_.vendor_defaults) {
            words.emplace_back("--vendor-defaults");
        }
        return words;
    };
    lab_.emplace(loop_, local_drivers(options_.further_drivers), arguments_of,
                 local_lab::handler{.on_ready = on_ready,
                                    .on_failure = [this](const std::string& cause) { abandon(cause, false); }});
}

void live_run::connect() {
    engine_.emplace(static_cast<engine_io&>(*this), options_.engine, cases_);
    const auto on_message = [this](const control_message& message) {
        engine_->on_message(message);
        end_if_finished();
    };
    link_.emplace(loop_, options_.broker, std::vector{run_channel::reply_address(options_.engine.run_id)},
                  control_link::handler{.on_ready = [this] { on_broker_up(); },
                                        .on_message = on_message,
                                        .on_down = [this](const std::string& cause) { on_broker_down(cause); }});
    broker_deadline_ = loop_.after(first_connection_time, [this] { give_up_on_broker(); });
    ticks_ = loop_.every(tick_period, [this] {
        engine_->on_tick();
        // Such a broker keeps its connections alive, as RabbitMQ does when it is short of memory or disk.
        if (engine_->broker_silence() >= options_.broker_timeout) {
            abandon(fmt::format("the broker at {} passed on no message for {}: it is frozen, blocked or cut off",
                                options_.broker.describe(), format_duration(options_.broker_timeout)),
                    true);
        }
        end_if_finished();
    });
}

void live_run::on_broker_up() {
    log("", "connected to the broker at " + options_.broker.describe());
    has_connected_ = true;
    broker_deadline_.reset();
    if (options_.engine.clock_over_udp) open_clock_socket();
    engine_->set_connected(true);
    end_if_finished();
}

void live_run::open_clock_socket() {
    try {
        clock_socket_.emplace(loop_, link_->local_address(), [this](std::string_view bytes, const udp_endpoint&) {
            engine_->on_datagram(bytes);
            end_if_finished();
        });
    } catch (const std::system_error& cause) {
        log("", fmt::format("clocks are measured over the broker: {}", cause.what()));
    }
}

void live_run::on_broker_down(const std::string& cause) {
    broker_trouble_ = cause;
    if (broker_deadline_ || is_ending_) return;
    on_warning("lost the broker, and trying to reach it again: " + cause);
    engine_->set_connected(false);
    broker_deadline_ = loop_.after(options_.broker_timeout, [this] { give_up_on_broker(); });
}

void live_run::give_up_on_broker() {
    const auto broker = options_.broker.describe();
    // A broker that refused the login is there, and the cause has the cure.
    const auto* advice = broker_trouble_.starts_with("the login as")
                             ? ""
                             : ". Check -b and -p, start one with interop/cpp/broker/start, or use --local";
    abandon(has_connected_ ? fmt::format("the broker at {} stayed away for {}: {}", broker,
                                         format_duration(options_.broker_timeout), broker_trouble_)
                           : fmt::format("cannot reach the broker at {}: {}{}", broker, broker_trouble_, advice),
            true);
}

void live_run::abandon(const std::string& reason, bool keep_clients) {
    if (is_ending_) return;
    if (engine_) {
        engine_->abandon(reason, keep_clients);
    } else {
        on_run_error("start", reason);
    }
    shut_down();
}

void live_run::end_if_finished() {
    if (engine_->is_finished()) shut_down();
}

void live_run::shut_down() {
    if (std::exchange(is_ending_, true)) return;
    ticks_.reset();
    const auto stop_lab = [this] {
        if (!lab_) return loop_.stop();
        lab_->stop([this] { loop_.stop(); });
    };
    link_ ? link_->close(stop_lab) : stop_lab();
}

}  // namespace iop
