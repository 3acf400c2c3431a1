#include "coordinator/reports/html/features.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/model/settings/policies.hpp"
#include "coordinator/reports/html/end_settings.hpp"
#include "support/text/field_text.hpp"

namespace iop {
namespace {

using feature_set = std::set<tested_feature>;

constexpr auto delivery = "Delivery";
constexpr auto policies = "QoS policies";
constexpr auto matches = "Matching, with data flowing";
constexpr auto refusals = "Refusing a match";
constexpr auto filters = "Filters";
constexpr auto instances = "Instances";
constexpr auto statuses = "Statuses";
constexpr auto types = "Types";
constexpr auto consistency = "Type consistency";
constexpr auto faults = "Faults and changes";
constexpr auto performance = "Performance";
constexpr auto harness = "AMQP and control";

/// Many cases use it only so as not to lose their first samples.
constexpr auto late_joiners = "DURABILITY transient_local";

/// With its headers, a payload from this size on does not fit in one UDP datagram.
constexpr std::int64_t fragmented_bytes = 64 << 10;

std::vector<const entity*> tested_ends(const test_case& subject) {
    std::vector<const entity*> ends;
    for (const auto& each : subject.endpoints) {
        if (!each.is_witness) ends.push_back(&each.spec);
    }
    return ends;
}

const char* encoding_of(const entity& end) {
    return end.qos.representation == representation_kind::xcdr1 ? "XCDR1" : "XCDR2";
}

/// The evolving types of `idl/` are named after their extensibility. Empty for any other.
std::string extensibility_of(const entity& end) {
    for (const auto* kind : {"Final", "Appendable", "Mutable"}) {
        if (end.type.starts_with(kind)) return lower_case(kind);
    }
    return "";
}

feature_set of_measurement(const test_case& subject) {
    const auto& measures = *subject.measures;
    if (measures.datatype.empty()) return {{performance, "Sustained load"}};
    if (measures.times_discovery) return {{performance, "Discovery time"}};
    std::string name = measures.is_one_way ? "Throughput" : "Latency";
    if (measures.is_best_effort) name += ", best-effort";
    const auto& traffic = subject.endpoints.at(0).spec.traffic;
    if (traffic.batching) name += ", batched";
    if (traffic.loans) name += ", with loans";
    if (traffic.shared_memory) name += ", over shared memory";
    return {{performance, name}};
}

feature_set of_amqp(const test_case& subject) {
    if (subject.transport == transport_kind::none) return {{harness, "The control protocol"}};
    feature_set found;
    for (const auto* end : tested_ends(subject)) {
        for (const auto& setting : changed_fields(end->amqp)) found.emplace(harness, "AMQP with " + setting);
    }
    if (found.empty()) found.emplace(harness, fmt::format("AMQP {}s", name_of(subject.endpoints.at(0).spec.route)));
    return found;
}

feature_set of_faults(const test_case& subject) {
    feature_set found;
    const auto add_if = [&](const auto& steps, const char* name) {
        if (!steps.empty()) found.emplace(faults, name);
    };
    add_if(subject.steps<action::impair>(), "An impaired link");
    add_if(subject.steps<action::drop>(), "Losing one kind of packet");
    add_if(subject.steps<action::cut>(), "An outage");
    add_if(subject.steps<action::freeze>(), "A frozen process");
    add_if(subject.steps<action::respawn>(), "A restarted process");
    add_if(subject.steps<action::participant_call>(), "A participant that comes or goes");
    add_if(subject.steps<action::set_filter>(), "Changing a filter's parameters");
    for (const auto* each : subject.steps<action::set>()) {
        for (const auto& change : each->as<action::set>()->changes)
            found.emplace(faults,
                          each->optional ? "Refusing to change an immutable policy" : "Changing the " + change.first);
    }
    return found;
}

feature_set of_type_settings(const test_case& subject) {
    feature_set found;
    const auto ends = tested_ends(subject);
    for (const auto* end : ends) {
        for (const auto& setting : changed_fields(end->typing)) {
            if (setting.starts_with("type_") || setting.starts_with("consistency=")) continue;
            if (end->typing.workarounds) {
                found.emplace(consistency, setting.substr(0, setting.find('=')));
            } else {
                found.emplace(types, fmt::format("{} with no workaround, {}", end->type, encoding_of(*end)));
            }
        }
    }
    if (!found.empty()) return found;
    for (const auto* end : ends) {
        if (end->typing.consistency != consistency_kind::auto_) {
            found.emplace(consistency, "Type coercion: " + name_of(end->typing.consistency));
        }
        if (end->typing.type_information == false) found.emplace(consistency, "Matching with no type information");
    }
    return found;
}

feature_set of_refusals(const test_case& subject) {
    feature_set found;
    for (const auto* each : subject.all<expected::incompatible>()) {
        // Any one of several conflicts may be reported, so such a case is evidence for none of them.
        found.emplace(refusals, each->policy.size() == 1 ? "Incompatible " + policy_label(each->policy.front())
                                                         : "Several incompatible policies at once");
    }
    if (!subject.all<expected::refused>().empty()) found.emplace(policies, "Refusing to create a writer or reader");
    for (const auto* each : subject.all<expected::no_match>()) {
        const auto& writer = subject.endpoint_named(each->writer).spec;
        for (const auto& name : differences_between(writer, subject.endpoint_named(each->reader).spec)) {
            const auto kind = extensibility_of(writer);
            found.emplace(refusals, name == "type" && !kind.empty()
                                        ? fmt::format("Unassignable {} types, {}", kind, encoding_of(writer))
                                        : fmt::format("Different {}s", name));
        }
    }
    return found;
}

/// Those of the policies that a writer offers and a reader requests which are not at their defaults.
std::vector<std::string> negotiated_policies(const qos_settings& qos) {
    std::vector<std::string> names;
    const auto add = [&](bool is_used, std::string name) {
        if (is_used) names.push_back(std::move(name));
    };
    add(qos.durability != durability_kind::volatile_, "DURABILITY " + name_of(qos.durability));
    add(qos.deadline != infinite, "DEADLINE");
    add(qos.latency_budget != 0s, "LATENCY_BUDGET");
    add(qos.lease != infinite || qos.liveliness != liveliness_kind::automatic, "LIVELINESS " + name_of(qos.liveliness));
    add(qos.ownership == ownership_kind::exclusive, "OWNERSHIP exclusive");
    add(qos.destination_order == destination_order_kind::by_source_timestamp, "DESTINATION_ORDER by_source_timestamp");
    add(qos.coherent_access, "PRESENTATION coherent_access");
    add(qos.ordered_access, "PRESENTATION ordered_access");
    add(qos.access_scope != access_scope_kind::instance && !qos.coherent_access && !qos.ordered_access,
        "PRESENTATION access_scope");
    return names;
}

/// A library may accept a policy and ignore it, so a match and some sample do not show that the policy works.
bool only_shows_a_match(const test_case& subject) {
    return tested_ends(subject).size() == 2 &&
           std::ranges::all_of(subject.expectations, &expectation::is<expected::matched, expected::received>);
}

/// What a writer offers has no effect until a reader requests it.
void add_requests(const test_case& subject, const entity& reader, feature_set& found) {
    const bool is_match_alone = only_shows_a_match(subject);
    for (const auto& name : negotiated_policies(reader.qos)) {
        if (is_match_alone) {
            found.emplace(matches, "Compatible " + name);
        } else if (name != late_joiners) {
            found.emplace(policies, name);
        }
    }
    for (const auto& steps : subject.script) {
        if (std::ranges::any_of(steps, [](const scripted_step& each) {
                return std::ranges::count(each.base.features(), "backdate") > 0;
            })) {
            found.emplace(policies, "DESTINATION_ORDER " + name_of(reader.qos.destination_order));
        }
    }
}

void add_own_policies(const entity& end, feature_set& found) {
    const auto& qos = end.qos;
    if (qos.lifespan != infinite) found.emplace(policies, "LIFESPAN");
    if (qos.max_samples != 0 || qos.max_instances != 0 || qos.max_samples_per_instance != 0) {
        found.emplace(policies, "RESOURCE_LIMITS");
    }
    if (qos.time_based_filter != 0s) found.emplace(filters, "TIME_BASED_FILTER");
    if (!end.key_filter.empty()) found.emplace(filters, "Content filter on the key");
    if (!end.filter.empty()) found.emplace(filters, "Content filter in SQL");
}

void add_partitions(const test_case& subject, feature_set& found) {
    std::string names;
    for (const auto* end : tested_ends(subject)) names += text_of(end->qos.partition);
    if (names.empty()) return;
    found.emplace(policies, names.find_first_of("*?[") == std::string::npos ? "PARTITION" : "PARTITION wildcards");
}

void add_statuses(const test_case& subject, feature_set& found) {
    for (const auto* each : subject.all<expected::reports>()) {
        if (each->at_most == 0) continue;
        switch (each->event) {
            case event_kind::sample:
            case event_kind::wrote: break;
            case event_kind::disposed: found.emplace(instances, "Disposing an instance"); break;
            case event_kind::no_writers: found.emplace(instances, "Unregistering an instance"); break;
            case event_kind::acknowledged:
            case event_kind::unacknowledged: found.emplace(delivery, "Waiting for acknowledgements"); break;
            default: found.emplace(statuses, "Reporting " + name_of(each->event));
        }
    }
}

void add_types(const test_case& subject, feature_set& found) {
    const auto ends = tested_ends(subject);
    const bool evolves = std::ranges::any_of(ends, [&](const entity* end) { return end->type != ends.front()->type; });
    if (evolves && std::ranges::all_of(ends, [](const entity* end) { return end->typing.type_name.empty(); }))
        return void(found.emplace(types, "Types that differ in their names"));
    for (const auto* end : ends) {
        if (end->kind != entity_kind::writer) continue;
        if (const auto kind = extensibility_of(*end); !kind.empty()) {
            found.emplace(types,
                          fmt::format("{} {} types, {}", evolves ? "Assignable" : "Equal", kind, encoding_of(*end)));
        } else if (!end->values.empty()) {
            found.emplace(types, fmt::format("Values of {}, {}", end->type, encoding_of(*end)));
        } else if (end->is_shape() && end->qos.leaves("DATA_REPRESENTATION")) {
            found.emplace(types, "Appendable types, in each library's own encoding");
        } else if (end->type == "Keyless" && found.empty()) {
            found.emplace(instances, "Keyless topics");
        }
    }
}

feature_set of_behaviour(const test_case& subject) {
    feature_set found;
    for (const auto* end : tested_ends(subject)) {
        if (end->kind == entity_kind::reader) add_requests(subject, *end, found);
        add_own_policies(*end, found);
    }
    add_partitions(subject, found);
    add_statuses(subject, found);
    add_types(subject, found);
    const auto has_lease = [&](const endpoint& each) { return subject.participant_of(each).lease > 0s; };
    if (std::ranges::any_of(subject.endpoints, has_lease)) found.emplace(delivery, "A short participant lease");
    return found;
}

feature_set of_delivery_settings(const test_case& subject) {
    feature_set found;
    const auto ends = tested_ends(subject);
    for (const auto* end : ends) {
        const auto& qos = end->qos;
        if (end->kind == entity_kind::reader && qos.durability == durability_kind::transient_local) {
            found.emplace(policies, late_joiners);
        }
        if (qos.history == history_kind::keep_last && qos.depth > 1) found.emplace(policies, "HISTORY depth");
        if (qos.reliability == reliability_kind::best_effort) found.emplace(delivery, "Best-effort delivery");
        if (qos.representation == representation_kind::xcdr2) found.emplace(policies, "DATA_REPRESENTATION XCDR2");
        if (end->bytes >= fragmented_bytes) found.emplace(delivery, "Samples of 64 KiB and more");
    }
    const auto writers = std::ranges::count(ends, entity_kind::writer, &entity::kind);
    if (writers > 1) found.emplace(delivery, "Several writers");
    if (std::ssize(ends) - writers > 1) found.emplace(delivery, "Several readers");
    return found;
}

/// For a case whose readers request nothing.
feature_set of_offers(const test_case& subject) {
    feature_set found;
    for (const auto* end : tested_ends(subject)) {
        if (negotiated_policies(end->qos).empty()) continue;
        if (end->kind == entity_kind::reader) return {};
        found.emplace(matches, "An offer stronger than the request");
    }
    return found;
}

feature_set of_case(const test_case& subject) {
    if (subject.measures) return of_measurement(subject);
    if (subject.transport != transport_kind::dds) return of_amqp(subject);
    if (const auto ends = tested_ends(subject); !ends.empty() && ends.front()->model)
        return {{types, "Your type " + ends.front()->type}};
    // Each of these builds on those after it.
    for (const auto layer : {of_faults, of_type_settings, of_refusals, of_behaviour, of_offers, of_delivery_settings}) {
        if (auto found = layer(subject); !found.empty()) return found;
    }
    return {{delivery, "Reliable delivery"}};
}

}  // namespace

std::set<tested_feature> features_of(const test_case& subject, const findings& found) {
    auto tested = of_case(subject);
    if (subject.transport != transport_kind::dds || subject.measures) return tested;
    // A case about a reader's policy still shows whether types that are assignable match.
    const bool evolves = std::ranges::any_of(subject.all<expected::matched>(), [&](const expected::matched* pair) {
        const auto& [writer, reader] =
            std::tie(subject.endpoint_named(pair->writer).spec, subject.endpoint_named(pair->reader).spec);
        return writer.type != reader.type && !writer.model && writer.typing.type_information == true &&
               reader.typing.type_information == true;
    });
    if (evolves && !subject.all<expected::only>().empty())
        return {{types, "Dropping what exceeds the reader's bounds"}};
    if (evolves && !subject.all<expected::values>().empty()) add_types(subject, tested);
    // A status is not to blame for a case that fails in something else, and is to blame where it comes unasked.
    for (const auto event :
         {event_kind::not_alive, event_kind::liveliness_lost, event_kind::alive, event_kind::deadline_missed,
          event_kind::sample_lost, event_kind::sample_rejected, event_kind::inconsistent_topic}) {
        const tested_feature status(statuses, "Reporting " + name_of(event));
        if (std::ranges::any_of(found,
                                [&](const finding& each) { return each.code.ends_with("-" + name_of(event)); })) {
            tested.insert(status);
        } else if (!found.empty() && tested.size() > 1) {
            tested.erase(status);
        }
    }
    return tested;
}

}  // namespace iop
