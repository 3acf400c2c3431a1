#pragma once

#include "control/clock/udp_socket.hpp"
#include "coordinator/engine/run_engine.hpp"
#include "coordinator/live/domain_claim.hpp"
#include "coordinator/live/local_lab.hpp"
#include "coordinator/live/run_options.hpp"
#include "coordinator/live/run_output.hpp"

namespace iop {

/// Connects the engine to the broker, the clock, signals and the run's output.
class live_run : private engine_io {
  public:
    /// `cases` and `output` must outlive it.
    live_run(run_options options, case_source& cases, run_output& output);

    /// Returns how long it took. Throws `input_error` when a client pattern matched nothing.
    duration run();

  private:
    void send(const std::string& address, const control_message& message) override { link_->send(address, message); }
    void send_datagram(const udp_endpoint& target, std::string_view bytes) override;
    duration steady_time() override;
    clock_time precise_wall_time() override { return read_system_clock(); }
    std::shared_ptr<void> claim_domain(int domain) override { return claim_domain_on_host(domain); }
    void on_enlisted(const std::vector<client_info>& clients) override { output_.add_clients(clients); }
    void on_total(std::size_t trials) override { output_.set_total(trials); }
    void on_clock(const std::string& client, const clock_estimate& measured) override {
        output_.add_clock(client, measured);
    }
    follow_up on_trial(const trial& finished) override { return output_.add_trial(finished); }
    bool foresees_failure(const test_case& subject, const std::string& sender, const std::string& receiver) override {
        return output_.foresees_failure(subject, sender, receiver);
    }
    void on_cure(const trial& again, const cured_case& cured) override { output_.add_cure(again, cured); }
    void on_diagnosis(const trial& again) override { output_.add_diagnosis(again); }
    void on_interval(const std::string& text) override { output_.print_line(text); }
    void on_attachment(const std::string& name, std::string_view bytes) override {
        output_.append_to_file(name, bytes);
    }
    void on_warning(const std::string& text) override { output_.add_warning(text); }
    void on_run_error(const std::string& name, const std::string& text) override { output_.add_run_error(name, text); }
    void log(const std::string& client, const std::string& text) override { output_.log(client, text); }

    void start_lab();
    void connect();
    void on_broker_up();
    void open_clock_socket();
    void on_broker_down(const std::string& cause);
    void give_up_on_broker();
    void abandon(const std::string& reason, bool keep_clients);
    void end_if_finished();
    void shut_down();

    run_options options_;
    case_source& cases_;
    run_output& output_;
    event_loop loop_;
    std::optional<local_lab> lab_;
    std::optional<control_link> link_;
    std::optional<run_engine> engine_;
    std::optional<udp_socket> clock_socket_;
    event_loop::subscription ticks_;
    event_loop::subscription broker_deadline_;
    std::string broker_trouble_ = "no answer";
    bool has_connected_ = false;
    bool is_ending_ = false;
};

}  // namespace iop
