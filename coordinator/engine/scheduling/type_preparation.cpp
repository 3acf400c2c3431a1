#include "coordinator/engine/scheduling/type_preparation.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "control/protocol/role_wire.hpp"

namespace iop {
namespace {

constexpr std::size_t types_per_role = 60;
/// A role has to fit in a control message.
constexpr std::size_t members_per_role = 30'000;
constexpr duration compile_time_limit = 15min;
/// Types that a client has in its cache take less, and need no word.
constexpr duration first_progress_after = 1s;
constexpr duration progress_period = 10s;

}  // namespace

type_preparation::type_preparation(run_channel& channel, roster& clients, std::vector<own_type> types,
                                   const std::vector<const member*>& involved, std::size_t rank)
    : channel_(channel), roster_(clients), types_(std::move(types)), rank_(rank) {
    for (const auto* each : involved) {
        if (types_.empty() || !each->info.can("dds") ||
            first_lack(each->info, {feature::model(types_.front(), entity_kind::writer)}))
            continue;
        assign_next(workers_.emplace_back(
            worker{.host = each, .shown = channel.now() + first_progress_after - progress_period}));
    }
}

void type_preparation::assign_next(worker& idle) {
    role script{.circuit = fmt::format("{}-types{}-{}", channel_.run_id(), rank_, ++circuits_made_),
                .name = "compiler",
                .rounds = {{{action::compile{}}}}};
    idle.first = idle.end;
    for (std::size_t members = 0;
         idle.end < types_.size() && idle.end - idle.first < types_per_role && members < members_per_role; ++idle.end) {
        for (const auto& each : script.to_compile.emplace_back(types_[idle.end]).declarations)
            members += each.parts.size();
    }
    const header_map headers{{header::test_name, std::string("types")}, {header::fresh_driver, true}};
    idle.session = std::make_unique<circuit_session>(
        channel_, session_setup{"types",
                                headers,
                                {.roles = {{std::move(script)}}, .scripted_time = compile_time_limit},
                                {idle.host},
                                default_timeout});
    idle.session->start();
}

bool type_preparation::conclude(worker& finished) {
    const auto& name = finished.host->info.name;
    const auto observed = finished.session->take_history();
    if (!observed.faults.empty()) {
        const auto& [kind, role, text] = observed.faults.front();
        kind == fault_kind::declined ? roster_.add_lack(name, feature::any_model, text)
                                     : roster_.set_compiler_trouble(name, text);
        return false;
    }
    for (const auto* each : observed.of("compiler", event_kind::refused)) {
        const auto index = static_cast<std::size_t>(each->number());
        if (index < finished.end - finished.first)
            roster_.add_lack(name, feature::model(types_[finished.first + index]),
                             printable(each->text().substr(0, 1000)));
    }
    return finished.end < types_.size();
}

void type_preparation::on_reply(const control_message& reply) {
    for (auto& each : workers_) each.session->on_reply(reply);
    advance();
}

void type_preparation::on_tick() {
    for (auto& each : workers_) {
        each.session->on_tick();
        // Once cases run, they are the progress.
        if (rank_ > 0 || channel_.now() - each.shown < progress_period) continue;
        each.shown = channel_.now();
        channel_.io().on_interval(fmt::format("{} is compiling types {} to {} of {}", each.host->info.name,
                                              each.first + 1, each.end, types_.size()));
    }
    advance();
}

void type_preparation::advance() {
    workers_.remove_if([&](worker& each) {
        if (!each.session->is_finished()) return false;
        if (!conclude(each)) return true;
        assign_next(each);
        return false;
    });
}

}  // namespace iop
