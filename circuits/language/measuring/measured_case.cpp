#include "circuits/language/measuring/measured_case.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "circuits/model/script.hpp"

namespace iop {
namespace {

constexpr duration shortest_primer_period = 20ms;
/// Hundreds of writers at the shortest period would swamp a reader that is behind.
constexpr duration primer_time_for_each_writer = 500us;
/// Large primers must not overwrite each other before one has arrived.
constexpr std::int64_t primer_bytes_per_microsecond = 20;
constexpr duration acknowledgement_time = 10s;
/// In place of a last sample, which might be lost.
constexpr duration time_to_drain = 100ms;

}  // namespace

void read_text(std::string_view text, time_in& time) {
    const std::string word(trim(text));
    time.value = parse_duration(
        !word.empty() && word.find_first_not_of("0123456789.") == std::string::npos ? word + time.unit : word);
    if (time.value > 24h) throw input_error("a measurement's times are at most 24h");
}

void read_measured_case(const element& definition, const string_map& parameters, const applied_parameters& applied,
                        const own_inputs* inputs, test_case& target) {
    definition.allow_children({"benchmark", "load", "variant", "as_written"});
    const auto* benchmark = definition.only_child("benchmark");
    const auto* load = definition.only_child("load");
    if ((benchmark != nullptr && load != nullptr) || target.batch)
        definition.fail("a measured case has one <benchmark> or <load>, and no batch");
    const auto& source = benchmark != nullptr ? *benchmark : *load;
    source.allow_children({});

    auto& measures = target.measures.emplace();
    measures.length = 5s;
    attribute_reader attributes(source, &parameters);
    for (const auto& given : source.attributes)
        attribute_reader(source, &parameters).read(given.first, measures.attributes[given.first]);
    attributes.read_or("duration", time_in{measures.length, "s"});
    attributes.read_or("report_interval", time_in{measures.report_interval, "s"});
    attributes.read("min_rate", measures.min_rate);
    if (measures.report_interval < 10ms) source.fail("the report interval is at least 10ms");
    benchmark != nullptr ? read_benchmark(source, attributes, applied, inputs, target)
                         : read_load(source, attributes, applied, target);
    for (const auto& each : target.endpoints) located(source, [&] { validate(each.spec); });
}

metering_script::metering_script(test_case& target) : target_(target) {
    then();
    // A reader answers as soon as it exists, so writers come first.
    for (const bool writers : {true, false}) {
        for (const auto& each : target.endpoints) {
            if (each.is_writer() == writers) target.script.back().push_back(step_of(each, action::create{}));
        }
    }
    // Primers would compete with discovery.
    for (const auto& each : target.endpoints) {
        if (target.measures && target.measures->times_discovery)
            target.script.back().push_back(step_of(each, action::await{.event = event_kind::matched}));
    }
    const auto bytes = target.measures ? target.measures->sample_bytes : 0;
    const auto primer_period =
        std::max({shortest_primer_period, duration(bytes / primer_bytes_per_microsecond),
                  primer_time_for_each_writer * std::ranges::count_if(target.endpoints, &endpoint::is_writer)});
    then().each(entity_kind::writer, {action::pump{.number = primer_number, .period = primer_period}});
    each(entity_kind::reader, {action::collect{.number = primer_number}});
    // A volatile reader may skip what precedes its first acknowledgement, even if it has taken a primer.
    then().add({action::halt{.time = target.transport == transport_kind::dds ? acknowledgement_time : 0s}},
               &endpoint::is_writer);
}

metering_script& metering_script::then() {
    target_.script.emplace_back();
    return *this;
}

metering_script& metering_script::each(entity_kind kind, const step& order) {
    return add(order, [&](const endpoint& one) { return one.spec.kind == kind && !one.spec.traffic.answers; });
}

metering_script& metering_script::on(side where, const step& order) {
    return add(order, [&](const endpoint& one) { return !one.is_writer() && one.on == where; });
}

metering_script& metering_script::add(const step& order, const std::function<bool(const endpoint&)>& is_performer) {
    std::set<std::string> roles;
    for (const auto& each : target_.endpoints) {
        if (!is_performer(each) || !roles.insert(each.role).second) continue;
        target_.script.back().push_back({.base = order});
        target_.script.back().back().base.entity = each.spec.id;
    }
    return *this;
}

metering_script& metering_script::begin_loop() {
    if (target_.measures) target_.measures->loop_begin = target_.script.size();
    return *this;
}

metering_script& metering_script::end_loop() {
    if (target_.measures) target_.measures->loop_end = target_.script.size();
    return *this;
}

void metering_script::finish() {
    then().each(entity_kind::writer, {action::halt{}});
    if (target_.measures && target_.measures->is_best_effort) {
        then().on(side::receiver, {action::pause{time_to_drain}});
    } else {
        each(entity_kind::writer, {action::burst{.number = closing_number}});
        each(entity_kind::reader, {.action = action::collect{.number = closing_number}, .optional = true});
    }
    then().add({action::conclude{}}, [](const endpoint&) { return true; });
    if (target_.measures && target_.measures->fetches_raw) {
        then().add({action::send_raw{}}, [](const endpoint& one) { return one.spec.traffic.keeps_raw; });
    }
}

}  // namespace iop
