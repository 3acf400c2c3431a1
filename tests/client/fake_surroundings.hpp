#pragma once

#include <gmock/gmock.h>

#include <system_error>
#include <utility>

#include "client/client_engine.hpp"
#include "support/json/json.hpp"

namespace iop {

/// A driver whose every move the test makes.
struct fake_driver {
    child_process::handler events;
    std::vector<std::string> heard;
    std::vector<std::string> environment;
    std::vector<int> signals;
    bool input_closed = false;
    bool alive = true;

    void says(std::string_view line) const { events.on_line(line); }
    void says_hello() const { says(R"({"type":"hello","protocol":1,"implementation":"fake","version":"1"})"); }
    void prints(std::string_view text) const { events.on_error_output(text); }
    void exits(exit_status status) const { events.on_exit(status); }
};

/// A host in the state that the test says.
struct fake_probe : host_probe {
    network_reading network;
    std::int64_t drops = 0;
    notes used_up;

    [[nodiscard]] network_reading read_network() const override { return network; }
    [[nodiscard]] std::int64_t socket_drops(const driver_place& /*driver*/) const override { return drops; }
    [[nodiscard]] notes shortages(const driver_place& /*driver*/) const override { return used_up; }
};

struct fake_surroundings : surroundings {
    struct handle : driver_handle {
        explicit handle(fake_driver& target) : driver(target) {}
        ~handle() override { driver.alive = false; }
        void write_line(std::string_view line) override { driver.heard.emplace_back(line); }
        void close_input() override { driver.input_closed = true; }
        void signal_all(int signal) override { driver.signals.push_back(signal); }

        fake_driver& driver;
    };

    time_point clock;
    clock_time boot_time = 1000s;
    fake_probe host;
    std::vector<control_message> sent;
    std::string last_address;
    std::deque<fake_driver> drivers;
    bool can_start_drivers = true;
    std::string library = "/dev/null";
    std::weak_ptr<std::function<void()>> timer;
    std::string logged;
    std::optional<int> status;
    std::string last_words;
    bool has_time_port = false;

    [[nodiscard]] time_point now() const override { return clock; }

    [[nodiscard]] clock_time wall_time() const override { return boot_time + clock.time_since_epoch(); }

    [[nodiscard]] const host_probe& probe() const override { return host; }

    std::optional<time_port> open_time_port() override {
        has_time_port = true;
        return time_port{{"127.0.0.1", 4000}, "0123456789abcdef"};
    }

    std::shared_ptr<void> after(duration /*delay*/, std::function<void()> on_due) override {
        auto call = std::make_shared<std::function<void()>>(std::move(on_due));
        timer = call;
        return call;
    }

    [[nodiscard]] std::string link_library() const override { return library; }

    void end_run() override { has_time_port = false; }

    void send(const std::string& address, const control_message& message) override {
        last_address = address;
        sent.push_back(message);
    }

    std::unique_ptr<driver_handle> start_driver(transport_kind /*transport*/, child_process::handler events,
                                                std::vector<std::string> environment) override {
        if (!can_start_drivers) throw std::system_error(std::make_error_code(std::errc::no_such_file_or_directory));
        return std::make_unique<handle>(
            drivers.emplace_back(fake_driver{.events = std::move(events), .environment = std::move(environment)}));
    }

    void log(severity, std::string_view text) override { logged += std::string(text) + "\n"; }

    void finish(int code, const std::string& reason) override {
        status = code;
        last_words = reason;
    }
};

/// A client that has not yet reached its broker, and the coordinator's words.
class client_fixture : public testing::Test {
  protected:
    static control_message from(const std::string& run, control_type type) {
        return {.type = type, .headers = {{header::run_id, run}}, .correlation_id = "c1", .reply_to = "/queue/" + run};
    }

    static role simple_role() { return {.circuit = "c", .name = "sender", .rounds = {{}, {}}}; }

    static control_message request(control_type type, std::int64_t sequence, const std::string& role_id = "r1") {
        auto message = from("A", type);
        message.headers.insert({{header::role_id, role_id},
                                {header::sequence, sequence},
                                {header::time_limit, std::int64_t{5000}},
                                {header::round, std::int64_t{1}}});
        if (type == control_type::assign_role) message.body = to_json_text(simple_role());
        return message;
    }

    void enlist_with_a() {
        engine.on_link_up("127.0.1.1");
        engine.on_message(from("A", control_type::invite));
        outside.sent.clear();
    }

    fake_driver& accepted_role(const std::string& role_id = "r1") {
        engine.on_message(request(control_type::assign_role, 1, role_id));
        auto& driver = outside.drivers.back();
        driver.says_hello();
        driver.says(R"({"type":"accepted"})");
        EXPECT_EQ(reply().type, control_type::accept_role);
        return driver;
    }

    /// Takes the one message that was sent since the last call.
    control_message reply() {
        const auto sent = std::exchange(outside.sent, {});
        EXPECT_EQ(sent.size(), 1U);
        return sent.empty() ? control_message{} : sent.back();
    }

    [[nodiscard]] bool is_silent() const { return outside.sent.empty(); }

    void wait(duration time) {
        outside.clock += time;
        engine.on_tick();
    }

    fake_surroundings outside;
    client_engine engine{outside,
                         {.name = "fake-1",
                          .implementation = "fake",
                          .capabilities = {"dds"},
                          .lacks = {{"*.durability=persistent", "no persistence"}}},
                         "id-1",
                         "broker:1",
                         {.max_roles = 3, .max_ended_roles = 2}};
};

}  // namespace iop
