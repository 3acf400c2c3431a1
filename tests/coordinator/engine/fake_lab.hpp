#pragma once

#include <deque>
#include <functional>
#include <map>

#include "circuits/planning/plan.hpp"
#include "coordinator/engine/run_engine.hpp"

namespace iop {

/// A well-behaved client whose library always matches and delivers.
struct fake_client {
    client_info info;
    std::string process_id = "1";
    /// Sees each request with the honest reply, and may change it. Returns whether to send it.
    std::function<bool(const control_message& request, control_message& reply)> tamper = [](auto&, auto&) {
        return true;
    };
    std::vector<control_message> heard;
    std::map<std::string, role> roles;
    /// How far its clock is ahead of the coordinator's.
    clock_time clock_lead{};

    [[nodiscard]] std::size_t count_heard(control_type type) const;
    std::optional<control_message> answer(const control_message& request, clock_time true_time);
};

/// An engine, a broker that loses nothing while it is up, and clients, in fake time.
class fake_lab : private engine_io {
  public:
    /// The cases are `c0`, `c1` and so on, each with these attributes on its writer.
    explicit fake_lab(const std::vector<std::string>& writers = {""});
    /// A template, so that a list in braces cannot be taken for a suite.
    template <std::same_as<suite> Suite>
    explicit fake_lab(Suite played) : source(std::make_unique<case_list>(std::move(played.cases))) {}

    fake_client& add_client(const std::string& name);
    void start();
    void set_broker_up(bool is_up);
    /// Stops early when the run has finished.
    void run_for(duration length);

    std::unique_ptr<case_list> source;
    /// "case sender>receiver" to the outcome, and after a colon any reason.
    std::map<std::string, std::string> outcomes;
    std::vector<trial> trials;
    std::size_t total = 0;
    std::map<std::string, std::vector<clock_estimate>> clocks;
    std::vector<std::string> run_errors;
    std::vector<std::string> warnings;
    engine_settings settings{.run_id = "run"};
    std::optional<run_engine> engine;
    duration now{};
    /// How many times the broker delivers each reply.
    int reply_copies = 1;
    /// It keeps its connections, and holds back what it has for the coordinator.
    bool is_broker_frozen = false;

  private:
    void send(const std::string& address, const control_message& message) override;
    duration steady_time() override { return now; }
    clock_time precise_wall_time() override { return 1000s + now; }
    std::shared_ptr<void> claim_domain(int domain) override { return std::make_shared<int>(domain); }
    void send_datagram(const udp_endpoint& /*target*/, std::string_view /*bytes*/) override {}
    void on_clock(const std::string& client, const clock_estimate& measured) override {
        clocks[client].push_back(measured);
    }
    void on_enlisted(const std::vector<client_info>& /*clients*/) override {}
    void on_total(std::size_t count) override { total = count; }
    follow_up on_trial(const trial& finished) override;
    void on_warning(const std::string& text) override { warnings.push_back(text); }
    void on_run_error(const std::string& /*name*/, const std::string& text) override { run_errors.push_back(text); }
    void log(const std::string& /*client*/, const std::string& /*text*/) override {}

    std::deque<fake_client> clients_;
    std::deque<control_message> replies_;
    /// These take no time, so that a test of something else need not allow for them.
    std::deque<control_message> clock_replies_;
    bool is_broker_up_ = true;
};

}  // namespace iop
