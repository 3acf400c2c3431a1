#include "tests/coordinator/engine/fake_lab.hpp"

#include <fmt/core.h>

#include "circuits/judging/judge.hpp"
#include "support/json/json.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

role_report flawless_status(const role& played) {
    role_report report;
    for (const auto& each : played.entities) {
        report.observations.push_back(saw(each.id, event_kind::matched));
        report.observations.push_back(each.kind == entity_kind::writer ? wrote(each.id, "BLUE", 1, 1)
                                                                       : sample(each.id, "BLUE", 1));
    }
    return report;
}

}  // namespace

std::size_t fake_client::count_heard(control_type type) const {
    return static_cast<std::size_t>(std::ranges::count(heard, type, &control_message::type));
}

std::optional<control_message> fake_client::answer(const control_message& request, clock_time true_time) {
    heard.push_back(request);
    control_message reply{.type = control_type::report,
                          .headers = {{header::client_name, info.name},
                                      {header::client_id, process_id},
                                      {header::protocol_version, control_protocol_version},
                                      {header::private_control_key, private_key(info.name)}},
                          .correlation_id = request.correlation_id};
    switch (request.type) {
        case control_type::invite:
            reply.type = control_type::enlist;
            reply.body = to_json_text(info);
            break;
        case control_type::heartbeat: reply.type = control_type::heartbeat; break;
        case control_type::clock_synch:
            reply.type = control_type::clock_synch;
            reply.headers[header::probe] = request.headers.at(header::probe);
            reply.headers[header::client_time] = (true_time + clock_lead).count();
            break;
        case control_type::assign_role:
            reply.type = control_type::accept_role;
            roles[request.text(header::role_id)] = from_json_text<role>(request.body);
            break;
        case control_type::status_request:
            reply.body = report_text(flawless_status(roles.at(request.text(header::role_id))));
            break;
        case control_type::start:
        case control_type::end_role: break;
        default: return std::nullopt;
    }
    return tamper(request, reply) ? std::optional(reply) : std::nullopt;
}

fake_lab::fake_lab(const std::vector<std::string>& writers) {
    std::string content;
    for (std::size_t i = 0; i < writers.size(); ++i) {
        content += fmt::format("<case name='c{}'><writer {}/><reader/><expect><matched/><received/></expect></case>", i,
                               writers[i]);
    }
    source = std::make_unique<case_list>(suite_of(content).cases);
}

fake_client& fake_lab::add_client(const std::string& name) {
    return clients_.emplace_back(fake_client{.info = {.name = name, .capabilities = {"dds"}, .address = "127.0.0.1"}});
}

void fake_lab::start() {
    engine.emplace(static_cast<engine_io&>(*this), settings, *source);
    set_broker_up(true);
}

void fake_lab::set_broker_up(bool is_up) {
    is_broker_up_ = is_up;
    if (!is_up) replies_.clear();
    engine->set_connected(is_up);
}

void fake_lab::run_for(duration length) {
    if (!engine) start();
    for (const auto end = now + length; now < end && !engine->is_finished();) {
        // One hop of the broker for each tick, so that tests can act in the middle of a case.
        if (!is_broker_frozen) {
            for (const auto& reply : std::exchange(replies_, {})) engine->on_message(reply);
            for (; !clock_replies_.empty(); clock_replies_.pop_front()) engine->on_message(clock_replies_.front());
        }
        now += 10ms;
        engine->on_tick();
    }
}

void fake_lab::send(const std::string& address, const control_message& message) {
    if (is_broker_up_ && address == message.reply_to) replies_.push_back(message);
    for (auto& each : clients_) {
        const bool listens =
            address == topic_address(broadcast_key) || address == topic_address(private_key(each.info.name));
        if (!is_broker_up_ || !listens) continue;
        auto& queue = message.type == control_type::clock_synch ? clock_replies_ : replies_;
        if (const auto reply = each.answer(message, precise_wall_time()))
            queue.insert(queue.end(), reply_copies, *reply);
    }
}

follow_up fake_lab::on_trial(const trial& finished) {
    const auto& recipe = source->cases().at(finished.position);
    const auto judged = verdict_on(recipe.make(finished.parameters), finished.observed);
    const auto key = fmt::format("{} {}>{}", recipe.name, finished.sender, finished.receiver);
    EXPECT_FALSE(outcomes.contains(key)) << key << " was reported twice";
    outcomes[key] = name_of(judged.outcome) + (judged.reason.empty() ? "" : ": " + judged.reason);
    trials.push_back(finished);
    return {};
}

}  // namespace iop
