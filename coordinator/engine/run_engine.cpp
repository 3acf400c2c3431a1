#include "coordinator/engine/run_engine.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "coordinator/engine/lab/own_configurations.hpp"

namespace iop {

run_engine::run_engine(engine_io& io, engine_settings settings, case_source& cases)
    : settings_(std::move(settings)),
      cases_(cases),
      channel_(io, settings_.run_id),
      roster_(channel_, settings_),
      clocks_(channel_, roster_,
              {.policy = settings_.clock_over_udp ? clock_policy::automatic : clock_policy::broker}) {}

void run_engine::set_connected(bool connected) {
    channel_.set_connected(connected);
    on_tick();
}

void run_engine::on_message(const control_message& message) {
    const auto arrived = channel_.io().precise_wall_time();
    const auto run_id = message.text(header::run_id);
    if (finished_ || (!run_id.empty() && run_id != settings_.run_id)) return;
    if (!channel_.on_message(message)) return;
    if (roster_.on_message(message)) {
        if (message.type == control_type::clock_synch) {
            clocks_.on_answer(message, arrived);
        } else {
            if (preparation_) preparation_->on_reply(message);
            if (scheduler_) scheduler_->on_reply(message);
        }
    }
    if (!scheduler_ && message.type == control_type::enlist) clocks_.admit_members();
    advance();
}

void run_engine::on_datagram(std::string_view bytes) {
    const auto arrived = channel_.io().precise_wall_time();
    if (finished_) return;
    channel_.advance_clock();
    clocks_.on_datagram(bytes, arrived);
    advance();
}

void run_engine::on_tick() {
    if (finished_) return;
    channel_.advance_clock();
    roster_.on_tick();
    clocks_.on_tick();
    if (preparation_) preparation_->on_tick();
    if (scheduler_) scheduler_->on_tick();
    advance();
    channel_.end_tick();
}

void run_engine::advance() {
    if (!scheduler_ && !roster_.is_enlisting() && clocks_.is_settled()) begin_cases();
    if (!scheduler_) return;
    compile_further_types();
    if (!preparation_ && scheduler_->is_finished()) finish(settings_.keep_clients || is_winding_down_);
}

void run_engine::compile_further_types() {
    while (!preparation_ || preparation_->is_finished()) {
        if (preparation_) {
            preparation_.reset();
            cases_.on_compiled();
            scheduler_->on_tick();
        }
        auto order = cases_.next_compilation();
        if (!order) return;
        preparation_.emplace(channel_, roster_, std::move(order->types), std::vector{order->client},
                             ++further_compilations_);
    }
}

void run_engine::begin_cases() {
    if (roster_.members().empty()) return finish(true);
    try {
        if (!preparation_)
            preparation_.emplace(channel_, roster_, settings_.types,
                                 pair_clients(roster_.members(), settings_).involved);
        if (!preparation_->is_finished()) return;
        preparation_.reset();
        scheduler_.emplace(channel_, roster_, settings_, cases_, pair_clients(roster_.members(), settings_));
    } catch (const input_error& cause) {
        usage_error_ = cause.what();
        return finish(true);
    }
    std::vector<client_info> clients;
    for (const auto& [name, each] : roster_.members()) clients.push_back(each.info);
    channel_.io().on_enlisted(clients);
    clocks_.begin_reporting();
    warn_of_unused_parameters();
    for (const auto& client : clients) {
        for (const auto& each : client.warnings)
            channel_.io().on_warning(fmt::format("'{}' has {}: {}", client.name, configuration_of(client), each));
    }
    scheduler_->on_tick();
}

void run_engine::warn_of_unused_parameters() {
    std::set<std::string> declared{"timeout"};
    for (std::size_t position = 0; position < cases_.size(); ++position) {
        for (const auto& each : cases_.at(position).parameters) declared.insert(each.first);
    }
    for (const auto& [name, each] : roster_.members()) {
        for (const auto& parameter : keys_of(each.info.parameters)) {
            if (declared.contains(parameter)) continue;
            channel_.io().on_warning(
                fmt::format("no selected suite has the parameter '{}' that '{}' was given", parameter, name));
        }
    }
}

bool run_engine::wind_down(const std::string& reason) {
    if (finished_ || is_winding_down_ || !scheduler_) return false;
    is_winding_down_ = scheduler_->wind_down(reason);
    return is_winding_down_;
}

void run_engine::abandon(const std::string& reason, bool keep_clients) {
    if (finished_) return;
    if (scheduler_) {
        scheduler_->abandon(reason);
    } else {
        channel_.io().on_run_error("start", reason);
    }
    finish(keep_clients || settings_.keep_clients);
}

void run_engine::finish(bool keep_clients) {
    finished_ = true;
    roster_.dismiss(!keep_clients);
}

}  // namespace iop
