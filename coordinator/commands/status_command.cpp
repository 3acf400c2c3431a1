#include <fmt/core.h>

#include "control/amqp/broker_options.hpp"
#include "coordinator/commands/commands.hpp"
#include "coordinator/commands/options.hpp"
#include "coordinator/engine/lab/roster.hpp"
#include "coordinator/reports/wording.hpp"
#include "support/json/json.hpp"
#include "support/process/random_id.hpp"

namespace iop {
namespace {

constexpr auto status_usage = R"(Usage: iop status [options] [username=NAME password=SECRET]

Lists the clients on a broker, and which of them are busy with a run. It disturbs
no run. Exits 1 if the broker cannot be reached.)";

constexpr duration status_connection_time = 5s;
constexpr std::size_t most_clients_listed = 1000;

std::string state_in(const control_message& answer) try {
    if (answer.type == control_type::decline)
        return (answer.flag(header::busy) ? "busy  " : "declines  ") + one_line(answer.text(header::reason));
    if (!answer.integer(header::protocol_version)) return "free  a plain client";
    const auto about = from_json_text<client_info>(answer.body);
    return one_line(
        fmt::format("free  {} {} on {}, {}", about.implementation, about.version, about.host, about.address));
} catch (const input_error& cause) {
    return std::string("unusable  its ENLIST is malformed: ") + one_line(cause.what());
}

/// Invites all clients, and at once releases each that enlists. Throws `std::runtime_error` without a broker.
string_map call_the_roll(const broker_settings& broker, duration wait) {
    const auto id = random_id();
    const auto reply_address = run_channel::reply_address(id);
    event_loop loop;
    std::optional<control_link> link;
    string_map states;
    std::string trouble = "no answer";
    const auto send = [&](const std::string& key, control_type type) {
        link->send(topic_address(key),
                   {.type = type,
                    .headers = {{header::run_id, id}, {header::protocol_version, control_protocol_version}},
                    .correlation_id = enlistment_id,
                    .reply_to = reply_address});
    };
    auto deadline = loop.after(status_connection_time, [&] { loop.stop(); });
    const auto on_ready = [&] {
        trouble.clear();
        send(std::string(broadcast_key), control_type::invite);
        deadline = loop.after(wait, [&] { link->close([&] { loop.stop(); }); });
    };
    const auto on_message = [&](const control_message& answer) {
        const auto name = answer.text(header::client_name);
        const bool has_enlisted = answer.type == control_type::enlist;
        if (!is_valid_client_name(name) || (!has_enlisted && answer.type != control_type::decline)) return;
        if (has_enlisted && !answer.text(header::client_id).empty()) send(private_key(name), control_type::release);
        if (states.size() < most_clients_listed) states[name] = state_in(answer);
    };
    link.emplace(loop, broker, std::vector{reply_address},
                 control_link::handler{.on_ready = on_ready,
                                       .on_message = on_message,
                                       .on_down = [&](const std::string& cause) { trouble = cause; }});
    loop.run();
    if (!trouble.empty())
        throw std::runtime_error(fmt::format("cannot reach the broker at {}: {}", broker.describe(), trouble));
    return states;
}

}  // namespace

int status_command(const std::vector<std::string>& arguments) {
    broker_settings broker;
    duration wait = 1s;
    boost::program_options::options_description described("Options", 110);
    add_broker_options(described, broker);
    add_parsed_option(described, "wait", "SECONDS", "how long to wait for answers (1)",
                      [&](const auto& text) { wait = parse_seconds(text); });
    const auto words = read_options(arguments, described, status_usage, "  iop status -b broker.example\n");
    if (!words) return exit_ok;
    if (const auto others = take_parameters(*words, broker); !others.empty())
        throw input_error(unknown_name("parameter", others.begin()->first, {"username", "password"}));
    const auto states = call_the_roll(broker, wait);
    print_whole(fmt::format("{} on the broker at {}\n{}", count_of(states.size(), "client"), broker.describe(),
                            aligned({states.begin(), states.end()})));
    return exit_ok;
}

}  // namespace iop
