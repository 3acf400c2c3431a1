#include "coordinator/engine/scheduling/job_preparation.hpp"

#include "coordinator/engine/lab/own_configurations.hpp"
#include "coordinator/engine/lab/securing.hpp"

namespace iop {
namespace {

applied_parameters parameters_for(const job& task, const case_recipe& source, const lab_view& lab) {
    const auto& clients = lab.pairs.pairs.at(task.pair);
    const auto& given = lab.settings.parameters;
    auto applied = task.kind.spreads ? apply_parameters(source, given, {}, {})
                                     : apply_parameters(source, given, clients.sender->info.parameters,
                                                        clients.receiver->info.parameters);
    if (task.kind.spreads) name_nodes(lab.pairs, task.kind, applied);
    if (!task.position) return applied;
    applied.network = lab.settings.network;
    applied.stock = lab.settings.stock;
    applied.secure = lab.settings.secure;
    applied.own_credentials = applied.secure && lab.pairs.grant;
    return applied;
}

/// Notes in `applied` what it had to choose for these clients.
test_case make_for(const client_pair& clients, const case_recipe& source, applied_parameters& applied) {
    auto subject = source.make(applied);
    if (lack_of_xcdr1_shapes(clients, subject) && clients.has_xcdr2()) {
        applied.shapes_in_xcdr2 = true;
        subject = source.make(applied);
    }
    if (subject.security && subject.security->handshake_by == starter_kind::any && !subject.uses_own_credentials) {
        applied.starter = starter_for(clients);
        subject = source.make(applied);
    }
    return subject;
}

void decide_on_packets(const test_case& subject, const lab_view& lab, engine_io& io, prepared_job& target) {
    const auto& task = target.task;
    // A capture would slow a measurement.
    if (!task.position || subject.transport != transport_kind::dds || subject.measures) return;
    const auto& sender = lab.pairs.pairs.at(task.pair).sender->info;
    const auto& receiver = lab.pairs.pairs.at(task.pair).receiver->info;
    target.can_be_recorded = sender.can("link") && receiver.can("link");
    const auto needs_packets = [&] {
        return task.is_diagnosis || !subject.all<expected::of_packets>().empty() ||
               (!subject.batch && !task.cured && io.foresees_failure(subject, sender.name, receiver.name));
    };
    target.is_recorded = (lab.settings.capture && !task.cured) || (target.can_be_recorded && needs_packets());
}

}  // namespace

fault set_up_fault(const input_error& cause) {
    return {.text = std::string("the case cannot be set up for this pair: ") + cause.what()};
}

preparation prepare(const job& task, const case_recipe& source, const lab_view& lab, engine_io& io) {
    preparation made{{task}};
    try {
        auto applied = parameters_for(task, source, lab);
        made.subject = task.cured ? task.cured->subject : make_for(lab.pairs.pairs.at(task.pair), source, applied);
        made.prepared.parameters = std::move(applied);
    } catch (const input_error& cause) {
        made.obstacles = task.refusals.empty() ? std::vector{set_up_fault(cause)} : task.refusals;
        return made;
    }
    made.obstacles = obstacles_to(task, made.subject, lab);
    if (made.obstacles.empty()) decide_on_packets(made.subject, lab, io, made.prepared);
    return made;
}

}  // namespace iop
