#include <fmt/core.h>

#include <set>

#include "circuits/generated/generated_suites.hpp"
#include "circuits/language/case_reader.hpp"
#include "circuits/model/settings/matching.hpp"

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

element end_with(const char* kind, string_map settings) {
    settings.insert({{"type", "Blob"}, {"topic", "Matrix"}});
    return {.name = kind, .attributes = std::move(settings)};
}

/// The name starts with what is predicted, so that a glob selects all cases of one conflict.
case_source case_for(const std::string& family, const string_map& offered, const string_map& requested) {
    const auto writer = end_with("writer", offered);
    const auto reader = end_with("reader", requested);
    std::vector<std::string> conflicts;
    for (const auto each : conflicts_between(read_endpoint(writer, {}).spec.qos, read_endpoint(reader, {}).spec.qos)) {
        conflicts.push_back(name_of(each));
    }
    element expect{.name = "expect", .children = {{.name = "matched"}, {.name = "received"}}};
    if (!conflicts.empty())
        expect.children = {{.name = "incompatible", .attributes = {{"policy", join(conflicts, ",")}}}};
    const auto name = fmt::format("{}_{}_W-{}_R-{}", family, conflicts.empty() ? "match" : join(conflicts, "-"),
                                  label_of(offered), label_of(requested));
    const bool is_about_xtypes = offered.contains("representation") || requested.contains("representation");
    const auto* rule = is_about_xtypes ? "DDS 2.2.3, XTypes 7.6.3.1.1: requested versus offered"
                                       : "DDS 2.2.3: requested versus offered";
    return {.suite = "matrix",
            .name = name,
            .family = family,
            .definition = {.name = "case",
                           .attributes = {{"name", name}, {"rule", rule}, {"batch", "true"}},
                           .children = {writer, reader, expect}}};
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
