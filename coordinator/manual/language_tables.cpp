#include "coordinator/manual/language_tables.hpp"

#include <fmt/format.h>

#include <fmt/ranges.h>
#include <algorithm>

#include "circuits/language/attributes.hpp"
#include "coordinator/manual/meanings.hpp"

namespace iop {
namespace {

/// The cells between a word and its meaning.
using words = std::map<std::string, std::vector<std::string>>;

std::string in_backticks(const std::string& text) { return text.empty() ? "" : "`" + text + "`"; }

std::string attribute_cells(const auto& value) {
    return fmt::format("{} | {}", values_text<std::decay_t<decltype(value)>>(), in_backticks(text_of(value)));
}

/// The QoS has a table of its own.
auto noting_in(words& target) {
    return overloaded{
        [](const std::string&, const qos_attribute&) {},
        [&target](const std::string& name, const auto& value) { target[name] = {attribute_cells(value)}; }};
}

words attributes_of(auto model) {
    words found;
    for_each_attribute(model, noting_in(found));
    return found;
}

/// Each with its default, if it has one. `open` has none in a suite file.
std::vector<std::string> attribute_list(auto model, std::string_view open) {
    std::vector<std::string> listed;
    for_each_attribute(model, overloaded{[](const std::string&, const change_attribute&) {},
                                         [&](const std::string& name, const auto& value) {
                                             const std::string text = text_of(value);
                                             const bool is_nothing = name == open || text.empty() || text == "0" ||
                                                                     text == "0s" || text == "-1" || text == "false";
                                             listed.push_back(in_backticks(is_nothing ? name : name + "=" + text));
                                         }});
    return listed;
}

std::string table_of(std::string_view heading, const char* spelling, words known, const manual::meanings& meanings) {
    auto table = fmt::format("| {} |\n|{}\n", heading,
                             fmt::join(std::vector<std::string>(split(heading, '|').size(), "---|"), ""));
    for (const auto& [names, text] : meanings) {
        std::vector<std::string> spelt;
        std::vector<std::string> cells;
        for (const auto& name : split(names, ' ')) {
            const auto word = known.extract(name);
            if (!word) throw std::logic_error("the case language has no '" + name + "'");
            spelt.push_back(fmt::format(fmt::runtime(spelling), name));
            for (const auto& each : word.mapped()) {
                if (std::ranges::count(cells, each) == 0) cells.push_back(each);
            }
        }
        table += fmt::format("| {} | {} | {} |\n", join(spelt, ", "), join(cells, ", "), text);
    }
    if (!known.empty()) throw std::logic_error("meanings.hpp lacks '" + known.begin()->first + "'");
    return table;
}

std::string attribute_table(const words& known, const manual::meanings& meanings) {
    return table_of("Attribute | Values | Default | Meaning", "`{}`", known, meanings);
}

}  // namespace

string_map language_tables() {
    auto ends = attributes_of(default_endpoint(entity_kind::writer, "", {}));
    ends.merge(attributes_of(default_endpoint(entity_kind::reader, "", {})));
    ends["id"] = {attribute_cells(std::string())};
    words amqp;
    amqp.insert(ends.extract("route"));
    amqp_settings::members([&](const char* name, auto) { amqp.insert(ends.extract(name)); });

    words steps{{"prime", {}}};
    for_each_alternative<action::any>([&](const auto& each) {
        const scripted_step one{.base = {each}};
        if (each.facts.group == action::of_role) return;
        steps[std::string(each.name)] =
            attribute_list(one, one.base.is<action::stream>() ? "count" : required_attribute(one.base));
    });
    words expectations;
    for_each_alternative<expected::any>([&](const auto& each) {
        expectations[std::string(each.name)] = attribute_list(expectation{each}, each.facts.required);
    });

    return {{"case", attribute_table(attributes_of(test_case{}), manual::of_case)},
            {"ends", attribute_table(ends, manual::of_ends)},
            {"qos", qos_reference()},
            {"amqp", attribute_table(amqp, manual::of_amqp)},
            {"security", attribute_table(attributes_of(security_settings{}), manual::of_security)},
            {"participant", attribute_table(attributes_of(participant{}), manual::of_participant)},
            {"steps", table_of("Step | Attributes | Meaning", "`<{}>`", steps, manual::of_steps)},
            {"expectations",
             table_of("Expectation | Attributes | Holds when", "`<{}>`", expectations, manual::of_expectations)}};
}

}  // namespace iop
