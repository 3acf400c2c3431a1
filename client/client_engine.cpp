#include "client/client_engine.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "support/json/json.hpp"
#include "support/network/tcp.hpp"

namespace iop {
namespace {

/// Invites of a run stop when its enlistment ends, so only the latest few runs can still have one under way.
constexpr std::size_t max_released_runs = 64;
constexpr std::size_t max_id_size = 200;
constexpr auto types_not_accepted = "the client compiles your own types only if it is started with --accept-types";

void require(bool holds, const char* complaint) {
    if (!holds) throw input_error(complaint);
}

void require_reply_to(const control_message& request) { require(!request.reply_to.empty(), "it has no reply-to"); }

}  // namespace

client_engine::client_engine(surroundings& outside, client_info self, std::string client_id, std::string broker,
                             client_limits limits)
    : outside_(outside),
      self_(std::move(self)),
      client_id_(std::move(client_id)),
      broker_(std::move(broker)),
      limits_(std::move(limits)),
      outage_({outside.now(), "no answer"}) {
    if (limits_.credentials) self_.grant = limits_.credentials->grant();
    if (!limits_.accepts_types) self_.lacks.emplace(feature::any_model, types_not_accepted);
}

void client_engine::set_amqp_lacks(string_map lacks) {
    std::erase_if(self_.lacks, [](const auto& each) { return each.first.starts_with(amqp_need_prefix); });
    self_.lacks.merge(lacks);
}

void client_engine::on_link_up(const std::string& local_address, const std::string& ipv6_address) {
    self_.address = is_loopback(local_address) && !is_ipv6(local_address) ? "127.0.0.1" : local_address;
    self_.ipv6_address = ipv6_address;
    was_connected_ = true;
    outage_.reset();
    outside_.log(severity::info, fmt::format("attached to the broker at {}; DDS uses {}", broker_, self_.address));
}

void client_engine::on_link_down(const std::string& cause) {
    if (outage_) {
        outage_->cause = cause;
        return;
    }
    outage_ = {outside_.now(), cause};
    outside_.log(severity::warning, fmt::format("lost the broker at {}: {}", broker_, cause));
}

void client_engine::on_message(const control_message& message) {
    // The address is not known before the first attachment, and an invite is repeated.
    if (stopped_ || !was_connected_) return;
    try {
        dispatch(message);
    } catch (const input_error& cause) {
        outside_.log(severity::warning,
                     fmt::format("dropped a malformed {}: {}", wire_name(message.type), cause.what()));
    }
}

void client_engine::dispatch(const control_message& message) {
    const bool from_holder = hold_ && hold_->run_id == message.text(header::run_id);
    if (from_holder) hold_->last_heard = outside_.now();

    if (message.type == control_type::invite && !message.headers.contains(header::test_name)) {
        return on_compulsory_invite(message);
    }
    if (message.type == control_type::terminate &&
        (from_holder || (!hold_ && !message.headers.contains(header::run_id)))) {
        return stop(0, "told to terminate");
    }
    if (!from_holder) return;

    switch (message.type) {
        case control_type::invite: return on_named_invite(message);
        case control_type::assign_role:
        case control_type::start:
        case control_type::status_request:
        case control_type::end_role: return on_role_request(message);
        case control_type::heartbeat:
            require_reply_to(message);
            return reply(message, {.type = control_type::heartbeat});
        case control_type::clock_synch: return tell_time(message);
        case control_type::release: return release();
        default: throw input_error("it is not a request");
    }
}

void client_engine::on_compulsory_invite(const control_message& invite) {
    require_reply_to(invite);
    const auto run_id = invite.text(header::run_id);
    require(!invite.headers.contains(header::run_id) || (!run_id.empty() && run_id.size() <= max_id_size),
            "its RUN_ID is not a short string");
    if (std::ranges::find(released_runs_, run_id) != released_runs_.end()) return;
    if (hold_ && hold_->run_id != run_id) return decline(invite, "busy with run " + hold_->run_id, true);

    const auto version = invite.integer(header::protocol_version).value_or(control_protocol_version);
    if (version != control_protocol_version) {
        return decline(invite, fmt::format("this client speaks version {} of the control protocol, not {}",
                                           control_protocol_version, version));
    }
    // A coordinator that names no run could never renew or release a hold.
    if (!hold_ && !run_id.empty()) {
        hold_ = {run_id, outside_.now()};
        outside_.log(severity::info, "enlisted with run " + run_id);
    }
    enlist(invite, to_json_text(self_));
}

void client_engine::on_named_invite(const control_message& invite) {
    require_reply_to(invite);
    const auto needs = invite.body.empty() ? case_needs{} : from_json_text<case_needs>(invite.body);
    const auto as_sender = first_lack(self_, needs.sender);
    const auto as_receiver = first_lack(self_, needs.receiver);
    if (as_sender && as_receiver) {
        decline(invite, *as_sender == *as_receiver ? *as_sender : *as_sender + "; " + *as_receiver);
    } else {
        enlist(invite, "");
    }
}

void client_engine::on_role_request(const control_message& request) {
    require_reply_to(request);
    const auto role_id = request.text(header::role_id);
    require(!role_id.empty() && role_id.size() <= max_id_size, "it has no ROLE_ID that is a short string");
    require(request.integer(header::sequence).value_or(0) > 0, "it has no SEQUENCE above 0");
    if (std::exchange(idle_ticks_, 0) == ticks_before_rest) host_.on_tick(outside_.steady_time());
    player_of(role_id).on_request(request);
}

role_player& client_engine::player_of(const std::string& role_id) {
    if (const auto ended = ended_roles_.find(role_id); ended != ended_roles_.end()) return *ended->second;
    auto& player = roles_[role_id];
    if (!player) {
        player = std::make_unique<role_player>(
            outside_, drivers_, host_, role_id,
            role_player::handler{.reply = [this](const control_message& request,
                                                 control_message answer) { reply(request, std::move(answer)); },
                                 .admit = [this](const control_message& request) { return admit(request); }});
    }
    return *player;
}

role client_engine::admit(const control_message& request) const {
    const auto in_play = std::ranges::count_if(roles_, [](const auto& each) { return each.second->has_driver(); });
    if (std::cmp_greater_equal(in_play, limits_.max_roles)) {
        throw input_error(fmt::format("this client plays at most {} roles at once", limits_.max_roles));
    }
    auto part = prepare_role(request.body, self_.address, self_.ipv6_address);
    if (part.has_own_types() && !limits_.accepts_types) throw input_error(types_not_accepted);
    if (std::exchange(part.uses_own_credentials, false)) {
        if (!limits_.credentials) throw input_error("this client has no credentials of its own");
        limits_.credentials->equip(part, request.text(header::role) == "SENDER" ? side::sender : side::receiver,
                                   std::chrono::system_clock::time_point(outside_.wall_time()));
    }
    return part;
}

void client_engine::tell_time(const control_message& request) {
    require_reply_to(request);
    time_answer answer{.probe = request.integer(header::probe).value_or(0)};
    require(answer.probe > 0, "it has no PROBE above 0");
    if (request.flag(header::wants_udp)) answer.port = outside_.open_time_port();
    answer.client_time = outside_.wall_time();
    reply(request, to_message(answer));
}

void client_engine::release() {
    if (!hold_) return;
    outside_.log(severity::info, "released by run " + hold_->run_id);
    released_runs_.push_back(hold_->run_id);
    if (released_runs_.size() > max_released_runs) released_runs_.pop_front();
    hold_.reset();
    outside_.end_run();
    drop_roles();
}

void client_engine::on_tick() {
    if (stopped_) return;
    const auto network = roles_.empty() ? network_reading{} : outside_.probe().read_network();
    for (const auto& each : roles_) each.second->on_tick(network);
    idle_ticks_ = roles_.empty() ? std::min(idle_ticks_ + 1, ticks_before_rest) : 0;
    host_.on_tick(outside_.steady_time(), periods_per_tick());
    retire_ended_roles();

    const auto now = outside_.now();
    const auto silence = format_duration(limits_.silence_timeout);
    if (!was_connected_ && outage_ && now - outage_->since >= limits_.connect_timeout) {
        stop(1, fmt::format("cannot connect to the broker at {}: {}. Check that it runs (interop/cpp/broker/start "
                            "starts one), and check -b, -p, -v, username= and password=",
                            broker_, outage_->cause));
    } else if (was_connected_ && outage_ && now - outage_->since >= limits_.silence_timeout) {
        stop(1, fmt::format("the broker at {} has been away for {}: {}", broker_, silence, outage_->cause));
    } else if (hold_ && now - hold_->last_heard >= limits_.silence_timeout) {
        stop(1, fmt::format("heard nothing from run {} for {}. Check its coordinator and the broker at {}",
                            hold_->run_id, silence, broker_));
    }
}

void client_engine::retire_ended_roles() {
    for (auto each = roles_.begin(); each != roles_.end();) {
        const auto current = each++;
        if (!current->second->is_over()) continue;
        ended_order_.push_back(current->first);
        ended_roles_.insert(roles_.extract(current));
    }
    for (; ended_order_.size() > limits_.max_ended_roles; ended_order_.pop_front()) {
        ended_roles_.erase(ended_order_.front());
    }
}

void client_engine::drop_roles() {
    roles_.clear();
    ended_roles_.clear();
    ended_order_.clear();
    drivers_.clear();
}

void client_engine::stop(int status, const std::string& reason) {
    if (std::exchange(stopped_, true)) return;
    drop_roles();
    outside_.finish(status, reason);
}

void client_engine::enlist(const control_message& invite, std::string body) {
    reply(invite, {.type = control_type::enlist,
                   .headers = {{header::private_control_key, private_key(self_.name)}},
                   .body = std::move(body)});
}

void client_engine::decline(const control_message& invite, const std::string& reason, bool busy) {
    control_message answer{.type = control_type::decline, .headers = {{header::reason, reason}}};
    if (busy) answer.headers[header::busy] = true;
    reply(invite, std::move(answer));
}

void client_engine::reply(const control_message& request, control_message answer) {
    for (const auto* name : {header::run_id, header::test_name, header::role_id, header::sequence}) {
        if (const auto echoed = request.headers.find(name); echoed != request.headers.end()) {
            answer.headers.insert(*echoed);
        }
    }
    answer.headers[header::protocol_version] = control_protocol_version;
    answer.headers[header::client_name] = self_.name;
    answer.headers[header::client_id] = client_id_;
    answer.correlation_id = request.correlation_id;
    outside_.send(request.reply_to, answer);
}

}  // namespace iop
