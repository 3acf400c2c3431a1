#include "coordinator/engine/lab/roster.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/json/json.hpp"

namespace iop {
namespace {

constexpr duration default_enlist_time = 2s;
constexpr duration invite_interval = 250ms;
constexpr duration heartbeat_interval = 1s;
/// Every client answers each invite and each heartbeat, so a large lab gets them less often.
constexpr duration invite_time_per_client = 10ms;
constexpr duration heartbeat_time_per_client = 2500us;
constexpr std::size_t max_clients = 1000;

}  // namespace

bool is_unlabelled(const control_message& reply, const std::string& run_id) {
    return !reply.headers.contains(header::client_id) && !reply.correlation_id.starts_with(run_id) &&
           reply.correlation_id != enlistment_id;
}

roster::roster(run_channel& channel, const engine_settings& settings) : channel_(channel), settings_(settings) {}

bool roster::on_message(const control_message& message) {
    const auto name = message.text(header::client_name);
    const auto found = members_.find(name);
    if (found != members_.end()) {
        auto& sender = found->second;
        if (sender.lost.empty() && message.text(header::client_id) != sender.process_id) {
            // Both would act on the same private messages, so neither's reports can be trusted.
            sender.lost = fmt::format("two clients are called '{}'; give each its own --name", name);
            channel_.io().on_run_error("duplicate-" + name, sender.lost);
        }
        if (!sender.lost.empty()) return false;
        sender.last_heard = channel_.now();
    }
    const bool answers_enlistment =
        message.correlation_id == enlistment_id || (enlisting_ && is_unlabelled(message, channel_.run_id()));
    if (!answers_enlistment) return true;
    if (found == members_.end()) on_answer(message);
    return false;
}

void roster::on_answer(const control_message& answer) {
    const auto name = answer.text(header::client_name);
    if (!is_valid_client_name(name)) {
        channel_.io().log("", fmt::format("dropped an answer with the unusable CLIENT_NAME '{}'", name.substr(0, 100)));
    } else if (answer.type == control_type::decline && declined_.size() < max_clients) {
        declined_[name] = answer.text(header::reason);
    } else if (answer.type == control_type::enlist && enlisting_ && members_.size() < max_clients) {
        enlist(name, answer);
    } else if (answer.type == control_type::enlist) {
        channel_.io().log("", fmt::format("'{}' enlisted too late", name));
        if (!answer.text(header::client_id).empty()) channel_.send(private_key(name), {.type = control_type::release});
    }
}

void roster::enlist(const std::string& name, const control_message& answer) {
    member added{.key = answer.text(header::private_control_key),
                 .process_id = answer.text(header::client_id),
                 .last_heard = channel_.now()};
    try {
        if (!is_plain_word(added.key, "._-")) throw input_error("CLIENT_PRIVATE_CONTROL_KEY is not a routing key");
        // A plain client may send any body.
        if (answer.integer(header::protocol_version)) added.info = from_json_text<client_info>(answer.body);
    } catch (const input_error& cause) {
        declined_[name] = std::string("its ENLIST is malformed: ") + cause.what();
        channel_.io().log("", fmt::format("dropped '{}': {}", name, declined_[name]));
        return;
    }
    added.info.name = name;
    channel_.io().log(
        name, fmt::format("enlisted: {} {} on {}", added.info.implementation, added.info.version, added.info.host));
    members_.emplace(name, std::move(added));
    declined_.erase(name);
    if (is_complete()) close_enlistment();
}

bool roster::is_complete() const {
    if (settings_.expected == 0 && settings_.required.empty()) return false;
    return members_.size() >= settings_.expected &&
           std::ranges::all_of(settings_.required, [&](const std::string& name) { return members_.contains(name); });
}

void roster::close_enlistment() {
    enlisting_ = false;
    auto& io = channel_.io();
    for (const auto& [name, reason] : declined_)
        io.on_warning(fmt::format("'{}' does not take part: {}", name, reason));
    for (const auto& name : settings_.required) {
        if (members_.contains(name)) continue;
        const auto cause =
            declined_.contains(name) ? declined_[name] : "check that it runs, on this broker and virtual host";
        io.on_run_error("required-" + name, fmt::format("the required client '{}' did not enlist: {}", name, cause));
    }
    if (members_.empty()) {
        io.on_run_error("clients",
                        "no clients enlisted: start them with interop/startall, on this broker and virtual host, or "
                        "use --local");
    } else if (members_.size() < settings_.expected) {
        io.on_run_error("expected-clients", fmt::format("only {} of the {} expected clients enlisted", members_.size(),
                                                        settings_.expected));
    }
}

void roster::on_tick() {
    if (!channel_.is_connected()) return;
    const auto now = channel_.now();
    if (enlisting_) {
        const auto known = static_cast<duration::rep>(std::max(members_.size(), settings_.expected));
        const bool waits_for_some = settings_.expected > 0 || !settings_.required.empty();
        if (now >= settings_.enlist_time.value_or(waits_for_some ? settings_.timeout.value_or(default_timeout)
                                                                 : default_enlist_time)) {
            close_enlistment();
        } else if (!last_invite_ || now - *last_invite_ >= std::max(invite_interval, invite_time_per_client * known)) {
            channel_.broadcast({.type = control_type::invite, .correlation_id = enlistment_id});
            last_invite_ = now;
        }
    }
    watch_members();
}

void roster::watch_members() {
    const auto now = channel_.now();
    if (now < next_heartbeat_) return;
    next_heartbeat_ = now + std::max(heartbeat_interval, std::min(heartbeat_time_per_client * std::ssize(members_),
                                                                  settings_.client_timeout / 3));
    for (auto& [name, each] : members_) {
        if (each.is_plain() || !each.lost.empty()) continue;
        if (now - each.last_heard > settings_.client_timeout) {
            give_up(name,
                    fmt::format("the client '{}' was silent for {}: it died, is frozen or is cut off from the broker",
                                name, format_duration(settings_.client_timeout)));
        } else {
            channel_.send(each.key, {.type = control_type::heartbeat, .correlation_id = "heartbeat"});
        }
    }
}

void roster::give_up(const std::string& name, const std::string& reason) {
    auto& client = members_.at(name);
    if (!client.lost.empty()) return;
    client.lost = reason;
    channel_.io().on_warning(reason);
    if (!client.is_plain()) channel_.send(client.key, {.type = control_type::release});
}

void roster::dismiss(bool terminate) {
    enlisting_ = false;
    if (terminate) {
        channel_.broadcast({.type = control_type::terminate});
        return;
    }
    for (const auto& [name, each] : members_) {
        if (!each.is_plain()) channel_.send(each.key, {.type = control_type::release});
    }
}

}  // namespace iop
