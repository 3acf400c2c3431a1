#include "coordinator/engine/scheduling/circuit_launcher.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "circuits/model/settings/impairment.hpp"
#include "control/protocol/role_wire.hpp"
#include "coordinator/engine/sessions/measuring_session.hpp"
#include "coordinator/engine/sessions/plain_session.hpp"

namespace iop {
namespace {

/// A transfer may take this many times as long as on a link of its own.
constexpr int transfer_margin = 4;

}  // namespace

circuit_launcher::circuit_launcher(run_channel& channel, roster& clients, const engine_settings& settings,
                                   const pairing& pairs)
    : channel_(channel),
      roster_(clients),
      settings_(settings),
      pairing_(pairs),
      domains_(pairs.domains, std::hash<std::string>{}(channel.run_id()),
               [&channel](int domain) { return channel.io().claim_domain(domain); }) {}

link_budget::share circuit_launcher::fit_to_link(const job& task, test_case& subject) const {
    const auto& clients = pairing_.pairs.at(task.pair);
    // A measurement has the network to itself, and a plain client gives up when it is left waiting.
    if (subject.measures || clients.has_plain_client()) return {};
    auto hosts =
        link_budget::route_between(clients.sender->info.address, clients.receiver->info.address, subject.transport);
    auto rate = links_.rate_of(hosts);
    if (const auto limit = parse_impairment(subject.network).rate; limit > 0)
        rate = std::min(rate, static_cast<double>(limit) / 8);
    if (!settings_.as_written && std::isfinite(rate)) {
        write_in_windows(subject, rate);
        slow_down_writes(subject, rate);
    }
    return {std::move(hosts), volume_of(subject)};
}

std::optional<domain_pool::lease> circuit_launcher::take_domains(const test_case& subject, bool is_recorded) {
    if (subject.transport != transport_kind::dds) return domain_pool::lease{};
    // Liveliness messages have no topic, and Fast DDS 2.9 credits those of any participant to every writer.
    const bool has_lease =
        std::ranges::any_of(subject.endpoints, [](const endpoint& each) { return each.spec.qos.lease != infinite; });
    // One that is frozen or cut off would keep the participants of others waiting for its acknowledgements.
    const bool is_disturbed = subject.uses_link() || !subject.steps<action::freeze>().empty();
    // These have ports of their own, or would try a handshake with every other participant.
    const bool is_apart =
        subject.security || subject.over != carrier_kind::udp || subject.discovery_server() != nullptr;
    const auto others = is_recorded || is_disturbed || has_lease || is_apart ? domain_pool::company::refused
                                                                             : domain_pool::company::tolerated;
    return subject.names_domains || settings_.as_written
               ? domains_.take_named(domains_of(subject), others)
               : domains_.take_any(others, subject.security ? highest_secure_domain : highest_domain);
}

running_circuit circuit_launcher::launch(std::vector<prepared_job> jobs, test_case subject, const case_recipe& source,
                                         const domain_pool::lease& domains) {
    const auto task = jobs.front().task;
    const auto& clients = pairing_.pairs.at(task.pair);
    const auto timeout = clients.timeout(settings_);
    const auto circuit = fmt::format("{}-{}", channel_.run_id(), ++circuits_made_);
    const auto link_share = fit_to_link(task, subject);
    links_.take(link_share);
    const bool is_hasty = jobs.size() > 1 && settings_.batch_patience > 0s;
    const plan_options options{
        .circuit = circuit,
        .as_written = settings_.as_written,
        .patience = is_hasty ? settings_.batch_patience : patience_for(timeout),
        .domains = domains,
        .network = network_for(subject, clients, roster_.members(), settings_),
        .unannounced = clients.unannounced(),
        .topic_prefix = subject.uses_own_credentials ? pairing_.grant.value_or(own_grant{}).topic_prefix : ""};
    auto plan = plan_circuit(subject, options);
    authority_.equip(plan, subject, options);
    std::vector<const member*> hosts;
    for (auto& each : plan.roles) {
        hosts.push_back(each.node.empty() ? &clients.on(each.on) : &roster_.members().at(each.node));
        each.script.notes_calls = hosts.back()->info.features >= revision_of(feature::event(event_kind::called));
        channel_.io().log(hosts.back()->info.name, fmt::format("{} {}: plays {} in circuit {}", subject.suite,
                                                               subject.name, each.script.name, circuit));
    }
    const auto& entities = plan.roles.front().script.entities;
    auto headers = specified_headers(source.invite_name(), subject, entities.empty() ? "" : entities.front().topic);
    if (settings_.as_written || subject.measures) headers[header::fresh_driver] = true;
    if (jobs.front().is_recorded) headers[header::capture] = true;
    const auto load = load_of(subject, plan, jobs.size(), settings_);
    if (is_hasty) plan.scripted_time += settings_.batch_patience * std::ssize(subject.script);
    plan.scripted_time += transfer_time(link_share.volume.total, links_.rate_of(link_share.hosts)) * transfer_margin;
    if (const auto limit = parse_impairment(subject.network).rate; limit > 0)
        plan.scripted_time += transfer_time(link_share.volume.total, static_cast<double>(limit) / 8) * transfer_margin;
    auto session = make_session(
        {subject.name, std::move(headers), std::move(plan), std::move(hosts), stretched(timeout, subject)});
    const auto started = channel_.io().steady_time();
    session->start();
    return {circuit, std::move(jobs), domains, link_share, started, load, std::move(session), channel_.now()};
}

std::unique_ptr<circuit_session> circuit_launcher::make_session(session_setup setup) {
    if (auto measures = setup.plan.measures)
        return std::make_unique<measuring_session>(channel_, std::move(setup), std::move(*measures));
    if (std::ranges::any_of(setup.hosts, &member::is_plain))
        return std::make_unique<plain_session>(channel_, std::move(setup), roster_);
    return std::make_unique<circuit_session>(channel_, std::move(setup));
}

void circuit_launcher::give_back(const running_circuit& finished, std::optional<duration> elapsed) {
    domains_.give_back(finished.domains);
    links_.give_back(finished.link_share, elapsed);
}

}  // namespace iop
