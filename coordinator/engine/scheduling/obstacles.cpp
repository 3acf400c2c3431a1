#include "coordinator/engine/scheduling/obstacles.hpp"

#include "circuits/model/features.hpp"
#include "circuits/planning/fitness.hpp"
#include "circuits/planning/needs.hpp"
#include "coordinator/engine/lab/own_configurations.hpp"
#include "coordinator/engine/lab/securing.hpp"

namespace iop {

std::vector<fault> obstacles_to(const job& task, const test_case& subject, const lab_view& lab) {
    const auto& clients = lab.pairs.pairs.at(task.pair);
    if (!subject.flaws.empty()) return {{.text = join(subject.flaws, "; ")}};
    for (const auto* each : {clients.sender, clients.receiver}) {
        if (!each->lost.empty() && !task.kind.spreads) return {{.text = each->lost}};
    }
    if (task.was_ignored()) return task.refusals;
    for (const auto& each : subject.endpoints) {
        if (subject.transport != transport_kind::dds) break;
        const auto& host = each.node.empty() ? clients.on(each.on) : lab.members.at(each.node);
        if (const auto obstacle = unapplied_profile(host.info, lab.pairs.domains)) return {*obstacle};
        if (each.spec.model && !host.compiler_trouble.empty()) return {{.text = host.compiler_trouble}};
        if (const auto lack = lack_of_credentials(subject, host.info)) return {*lack};
    }
    if (subject.transport == transport_kind::dds) {
        for (const auto pair : task.kind.spreads ? pairs_under(subject, lab.pairs) : std::set{task.pair}) {
            if (const auto obstacle = lab.paths.obstacle_of(pair)) return {*obstacle};
        }
    }
    if (!task.refusals.empty()) return task.refusals;
    const auto hosts = hosts_of(subject, clients, lab.members);
    if (const auto lack = lack_of_ipv6(subject, hosts)) return {*lack};
    if (task.kind.spreads) return {};
    auto needs = needs_of(subject);
    if (subject.transport == transport_kind::dds && !lab.settings.multicast) {
        for (auto* each : {&needs.sender, &needs.receiver}) each->emplace_back(feature::unicast);
    }
    if (const auto lack = lack_of_xcdr1_shapes(clients, subject)) return {*lack};
    if (const auto lack = clients.first_lack(needs)) return {*lack};
    if (const auto misfit = why_unfit(subject, *hosts.front(), *hosts.back()); !misfit.empty())
        return {{.kind = fault_kind::declined, .text = misfit}};
    return {};
}

}  // namespace iop
