#include "client/role_player.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <system_error>
#include <utility>

#include "client/processes/driver_lines.hpp"
#include "control/protocol/role_wire.hpp"
#include "support/json/json.hpp"
#include "support/network/tcp.hpp"

namespace iop {
namespace {

namespace fault_name {
constexpr auto crashed = "crashed";
constexpr auto hung = "hung";
constexpr auto error = "error";
}  // namespace fault_name

constexpr std::chrono::milliseconds default_time_limit = 60s;
/// Longer than any step may be, and short enough to add to a clock without overflow.
constexpr std::chrono::milliseconds longest_time_limit = 24h * 365;

std::chrono::milliseconds time_limit_of(const control_message& request) {
    const std::chrono::milliseconds asked(request.integer(header::time_limit).value_or(default_time_limit.count()));
    return std::clamp(asked, 0ms, longest_time_limit);
}

}  // namespace

role prepare_role(std::string_view body, const std::string& address, const std::string& ipv6_address) {
    auto part = from_json_text<role>(body);
    const bool needs_ipv6 = std::ranges::any_of(part.network.peers, is_ipv6_address) && !ipv6_address.empty();
    part.network.address = needs_ipv6 ? ipv6_address : address;
    validate(part);
    if (is_loopback(address)) {
        std::erase_if(part.network.peers, [](const std::string& peer) { return !is_loopback(peer); });
        part.network.multicast = false;
    }
    return part;
}

role_player::role_player(surroundings& outside, driver_pool& drivers, const stall_meter& host, std::string id,
                         handler owner)
    : outside_(outside),
      drivers_(drivers),
      host_(host),
      id_(std::move(id)),
      owner_(std::move(owner)),
      log_(outside, "driver of " + id_),
      watch_(outside) {}

void role_player::on_request(const control_message& request) {
    const auto sequence = request.integer(header::sequence).value_or(0);
    if (sequence == sequence_ && !open_) owner_.reply(request, last_reply_);
    if (sequence <= sequence_) return;

    const bool is_first = std::exchange(sequence_, sequence) == 0;
    const bool was_busy = open_.has_value();
    const auto time_limit = time_limit_of(request);
    open_ = {{.type = request.type,
              .headers = request.headers,
              .correlation_id = request.correlation_id,
              .reply_to = request.reply_to},
             time_limit,
             outside_.now() + time_limit};

    if (unreported_fault_) {
        auto report = std::move(*unreported_fault_);
        unreported_fault_.reset();
        answer(std::move(report));
    } else if (request.type == control_type::end_role && (was_busy || !has_driver())) {
        drop_driver();
        answer(final_report(true));
    } else if (was_busy) {
        fail(fault_name::error,
             fmt::format("{} came before the previous request was answered", wire_name(request.type)));
    } else if (is_first && request.type == control_type::assign_role) {
        assign(request);
    } else if (!has_driver()) {
        fail(fault_name::error, is_first ? "the role was never assigned" : "the role has ended");
    } else if (request.type == control_type::assign_role) {
        fail(fault_name::error, "the role was assigned twice");
    } else if (request.type == control_type::start) {
        start(request);
    } else {
        own_steps_->wake(*driver_.process);
        if (link_ && request.type == control_type::end_role) link_->clear();
        driver_.process->write_line(request.type == control_type::end_role ? driver_lines::end : driver_lines::status);
    }
}

void role_player::assign(const control_message& request) {
    try {
        auto part = owner_.admit(request);
        round_count_ = part.rounds.size();
        if (part.transport != transport_kind::dds) message_count_ = 0;
        needs_link_ = part.link.has_value();
        if (needs_link_ || request.flag(header::capture)) open_link(part, request.flag(header::capture));
        if (needs_link_ && !link_)
            return answer({.type = control_type::decline, .headers = {{header::reason, link_trouble_}}});
        own_steps_.emplace(outside_, part, link_ ? &*link_ : nullptr);
        watch_.begin();
        may_reuse_driver_ = !request.flag(header::fresh_driver) && !link_ && !part.shares_memory();
        driver_ = drivers_.take(part.transport, !may_reuse_driver_,
                                {.on_line = [this](std::string_view line) { on_line(line); },
                                 .on_error_output = [this](std::string_view piece) { log_.append(piece); },
                                 .on_exit = [this](exit_status status) { on_exit(status); }},
                                link_ ? link_->environment() : std::vector<std::string>());
        watch_.follow(driver_.process->place());
        said_hello_ = driver_.roles_played > 0;
        driver_.process->write_line(driver_lines::assign(part));
        outside_.log(severity::info, fmt::format("role {}: {} of {}", id_, part.name, request.text(header::test_name)));
    } catch (const input_error& cause) {
        fail(fault_name::error, fmt::format("the role cannot be played: {}", cause.what()));
    } catch (const std::system_error& cause) {
        fail(fault_name::error, fmt::format("the driver could not start: {}", cause.what()));
    }
}

void role_player::open_link(const role& part, bool records) {
    try {
        link_.emplace(part, records, outside_.link_library());
    } catch (const std::system_error& cause) {
        link_trouble_ = std::string("it has no link: ") + cause.what();
    }
}

void role_player::on_accepted() {
    watch_.follow(driver_.process->place());
    if (link_ && !link_->is_attached()) {
        link_trouble_ =
            "the link cannot get into the driver, which must link the C library dynamically and keep LD_PRELOAD";
        if (needs_link_) drop_driver();
        link_.reset();
    }
    control_message reply{.type = has_driver() ? control_type::accept_role : control_type::decline};
    if (link_ && link_->records()) reply.headers = {{header::capture, true}, {header::link, true}};
    if (!link_trouble_.empty()) reply.headers[header::reason] = link_trouble_;
    answer(std::move(reply));
}

void role_player::start(const control_message& request) {
    const auto round = request.integer(header::round).value_or(-1);
    if (own_steps_->has_round(round)) {
        own_steps_->play(round, *driver_.process, [this](const role_report& done) {
            answer({.type = control_type::report, .body = report_text(done)});
        });
    } else if (round >= 0 && std::cmp_less(round, round_count_)) {
        driver_.process->write_line(driver_lines::start(round));
    } else {
        fail(fault_name::error, "START names no ROUND of the role");
    }
}

void role_player::on_tick(const network_reading& network) {
    note_stall();
    watch_.on_tick(network);
    if (!open_ || outside_.now() < open_->deadline) return;
    const auto task = said_ended_ ? "exit" : fmt::format("answer {}", wire_name(open_->message.type));
    fail(fault_name::hung, fmt::format("the driver did not {} within {}", task, format_duration(open_->time_limit)));
}

void role_player::on_line(std::string_view line) {
    try {
        if (std::exchange(said_hello_, true)) {
            read_answer(line);
        } else {
            driver_lines::read_hello(line);
        }
    } catch (const input_error& cause) {
        fail(fault_name::error, fmt::format("the driver broke the protocol: {}", cause.what()));
    }
}

void role_player::read_answer(std::string_view line) {
    if (line.size() >= std::min(child_process::max_line_size, max_control_body_size)) {
        throw input_error(fmt::format("its answer is over {} MiB long", max_control_body_size >> 20U));
    }
    const auto type = driver_lines::type_of(line);
    if (type == "error") return fail(fault_name::error, driver_lines::read_reason(line));
    if (!open_ || said_ended_) throw input_error("unasked, it printed " + driver_lines::quote(line));

    const auto asked = open_->message.type;
    if (asked == control_type::assign_role && type == "accepted") {
        on_accepted();
    } else if (asked != control_type::end_role && type == "declined") {
        const auto reason = driver_lines::read_reason(line);
        drop_driver();
        answer({.type = control_type::decline, .headers = {{header::reason, reason}}});
    } else if ((asked == control_type::start || asked == control_type::status_request) && type == "report") {
        answer(report_of(line));
    } else if (asked == control_type::end_role && type == "ended") {
        on_ended(line);
    } else {
        throw input_error(fmt::format("it answered {} with {}", wire_name(asked), driver_lines::quote(line)));
    }
}

control_message role_player::report_of(std::string_view line) {
    if (!driver_lines::is_complete(line)) {
        may_reuse_driver_ = false;
        watch_.look_into_trouble();
    } else if (open_ && open_->message.type == control_type::status_request) {
        watch_.look();
    }
    control_message report{.type = control_type::report, .body = std::string(line)};
    if (!message_count_) return report;
    for (const auto& each : read_report(line).observations) {
        if (each.event == event_kind::wrote || each.event == event_kind::sample) *message_count_ += each.count;
    }
    report.headers[header::message_count] = *message_count_;
    return report;
}

void role_player::on_ended(std::string_view line) {
    if (may_reuse_driver_ && log_.tail().empty() && driver_lines::is_reusable(line)) {
        drivers_.keep(std::exchange(driver_, {}));
        return answer(final_report(true));
    }
    // The answer waits for the exit, because libraries also crash and hang in their static destructors.
    said_ended_ = true;
    driver_.process->close_input();
}

void role_player::on_exit(exit_status status) {
    if (said_ended_ && status.code == 0 && status.signal == 0) {
        drop_driver();
        answer(final_report(true));
    } else if (!said_hello_ && status.signal == 0) {
        fail(fault_name::error, "the driver could not start: it " + status.describe());
    } else {
        const bool ending = open_ && open_->message.type == control_type::end_role;
        fail(fault_name::crashed, "the driver " + status.describe() + (ending ? " while it ended its role" : ""));
    }
}

void role_player::answer(control_message reply) {
    if (!open_) return;
    const auto request = std::move(open_->message);
    reply.headers[header::worked] = std::int64_t{(outside_.now() - open_->deadline + open_->time_limit) / 1ms};
    open_.reset();
    note_stall();
    if (longest_stall_ >= tick_period) reply.headers[header::stall] = std::int64_t{longest_stall_ / 1ms};
    if (auto host = watch_.report(); !host.empty()) reply.headers[header::host] = std::move(host);
    reply.headers[header::client_time] = std::int64_t{outside_.wall_time().count()};
    // Without the capture, because thousands of ended roles are remembered.
    last_reply_ = reply;
    if (link_ && !has_driver() && reply.type == control_type::report) {
        auto report = read_report(reply.body);
        link_->add_to(report, max_capture_size);
        reply.body = report_text(report);
    }
    if (!has_driver()) {
        own_steps_.reset();
        link_.reset();
    }
    owner_.reply(request, std::move(reply));
}

void role_player::fail(const char* fault, std::string reason) {
    if (driver_.roles_played > 0 && std::string_view(fault) != fault_name::error)
        reason += ", in a process that had played other roles (--as-written starts one for each)";
    watch_.look_into_trouble();
    drop_driver();
    outside_.log(severity::warning, fmt::format("role {}: {}: {}", id_, fault, reason));
    auto report = final_report(false);
    report.headers = {{header::fault, std::string(fault)}, {header::reason, reason}};
    if (open_) {
        answer(std::move(report));
    } else {
        unreported_fault_ = std::move(report);
    }
}

void role_player::drop_driver() {
    own_steps_.reset();
    driver_ = {};
    log_.flush();
}

void role_player::note_stall() { longest_stall_ = std::max(longest_stall_, host_.stall(outside_.steady_time())); }

control_message role_player::final_report(bool complete) const {
    return {.type = control_type::report, .body = report_text({.complete = complete, .log = log_.tail()})};
}

}  // namespace iop
