#include <fmt/core.h>

#include <set>

#include "circuits/generated/generated_suites.hpp"
#include "circuits/language/attributes.hpp"
#include "circuits/model/script.hpp"

namespace iop {
namespace {

/// An attribute and the values that it takes, its default first.
struct factor {
    std::string attribute;
    std::vector<std::string> values;
};

// No deadline or lease is short enough to run out during a case.
std::vector<factor> core_factors() {
    return {{"reliability", {"reliable", "best_effort"}},
            {"durability", {"volatile", "transient_local", "transient", "persistent"}},
            {"ownership", {"shared", "exclusive"}},
            {"deadline", {"infinite", "100s"}},
            {"liveliness", {"automatic", "manual_by_participant", "manual_by_topic"}}};
}

std::vector<factor> other_factors() {
    return {{"access_scope", {"instance", "topic", "group"}},
            {"coherent_access", {"false", "true"}},
            {"ordered_access", {"false", "true"}},
            {"latency_budget", {"0s", "10ms"}},
            {"lease", {"infinite", "100s"}},
            {"destination_order", {"by_reception_timestamp", "by_source_timestamp"}},
            {"representation", {"xcdr1", "xcdr2"}}};
}

/// Every combination of the factors' values, each without those at their default.
std::vector<string_map> combinations_of(const std::vector<factor>& factors) {
    std::vector<string_map> all(1);
    for (const auto& each : factors) {
        for (const auto& shorter : std::vector(all)) {
            for (std::size_t i = 1; i < each.values.size(); ++i)
                all.emplace_back(shorter)[each.attribute] = each.values[i];
        }
    }
    return all;
}

/// A value that says nothing by itself is named after its attribute.
std::string label_of(const string_map& settings) {
    std::vector<std::string> words;
    for (const auto& [attribute, value] : settings) {
        const bool needs_attribute = value.front() <= '9' || attribute == "access_scope";
        words.push_back(value == "true" ? attribute : needs_attribute ? fmt::format("{}_{}", attribute, value) : value);
    }
    return words.empty() ? "default" : join(words, "-");
}

qos_settings qos_with(const string_map& settings) {
    qos_settings qos;
    for (const auto& row : qos_table()) {
        if (const auto value = settings.find(row.name); value != settings.end()) row.read(value->second, qos);
    }
    return qos;
}

test_case make_case(const std::string& name, const qos_settings& offered, const qos_settings& requested) {
    const bool is_about_xtypes =
        std::max(offered.representation, requested.representation) != qos_settings{}.representation;
    test_case made{.suite = "matrix",
                   .name = name,
                   .rule = is_about_xtypes ? "DDS 2.2.3, XTypes 7.6.3.1.1: requested versus offered"
                                           : "DDS 2.2.3: requested versus offered",
                   .batch = true};
    for (const auto kind : values_of<entity_kind>()) {
        auto& added = made.endpoints.emplace_back(default_endpoint(kind, "Matrix", made)).spec;
        added.type = "Blob";
        added.qos = kind == entity_kind::writer ? offered : requested;
    }
    if (auto conflicts = conflicts_between(offered, requested); conflicts.empty()) {
        made.expectations = {{expected::matched{{"writer", "reader"}}}, {expected::received{{"reader"}}}};
    } else {
        made.expectations = {{expected::incompatible{{"writer", "reader"}, std::move(conflicts)}}};
    }
    complete_script(made);
    return made;
}

/// The name starts with what is predicted, so that a glob selects all cases of one conflict.
case_recipe case_for(const std::string& family, const string_map& offer, const string_map& request) {
    const auto offered = qos_with(offer);
    const auto requested = qos_with(request);
    std::vector<std::string> conflicts;
    for (const auto each : conflicts_between(offered, requested)) conflicts.push_back(name_of(each));
    const auto name = fmt::format("{}_{}_W-{}_R-{}", family, conflicts.empty() ? "match" : join(conflicts, "-"),
                                  label_of(offer), label_of(request));
    return {.suite = "matrix",
            .name = name,
            .family = family,
            .build = [=] { return make_case(name, offered, requested); },
            .batch = true};
}

}  // namespace

suite qos_matrix_suite() {
    suite result{.name = "matrix", .title = "Every combination of requested and offered QoS"};
    std::set<std::pair<string_map, string_map>> covered;
    const auto cover = [&](const std::string& family, const std::vector<factor>& factors) {
        const auto settings = combinations_of(factors);
        for (const auto& offered : settings) {
            for (const auto& requested : settings) {
                if (covered.emplace(offered, requested).second)
                    result.cases.push_back(case_for(family, offered, requested));
            }
        }
    };
    auto earlier = core_factors();
    cover("Core", earlier);
    // All else stays at its default, so that no third conflict hides what a library does with these two.
    for (const auto& each : other_factors()) {
        for (const auto& partner : earlier) cover("Pair", {each, partner});
        earlier.push_back(each);
    }
    return result;
}

}  // namespace iop
