#include <fmt/core.h>

#include <algorithm>
#include <regex>
#include <set>

#include "circuits/language/flaws/flaws.hpp"
#include "circuits/language/own/own_inputs.hpp"
#include "circuits/types/built_in_types.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

using names = std::set<std::string>;

template <class... Settings>
names with_fields_of(names all) {
    (Settings::members([&](const char* name, auto) { all.insert(name); }), ...);
    return all;
}

bool suits_kind(const std::string& attribute, entity_kind kind) {
    static const names of_writers{"persistent", "immediate", "mandatory"};
    static const names of_readers{"ack_mode", "no_local", "exclusive", "durable", "prefetch", "active"};
    return !(kind == entity_kind::writer ? of_readers : of_writers).contains(attribute);
}

/// What keeps a library from applying the filter of `reader` to a type with these members. Empty if nothing does.
std::string filter_mistake(const entity& reader, const std::vector<std::string>& members) {
    const auto& filter = reader.filter;
    names unused;
    for (std::size_t index = 0; index < reader.filter_parameters.size(); ++index)
        unused.insert(fmt::format("%{}", index));
    const auto given = unused;
    static const std::regex token(R"(['`][^']*'?|"[^"]*"?|[%\w.][\w.\[\]]*)");
    static const names keywords{"and", "or", "not", "between", "like", "match", "true", "false"};
    for (auto each = std::sregex_iterator(filter.begin(), filter.end(), token); each != std::sregex_iterator();
         ++each) {
        const auto text = each->str();
        if (text.front() == '%') {
            if (!given.contains(text))
                return fmt::format("{} stands for a parameter that 'filter_parameters' does not give", text);
            unused.erase(text);
            continue;
        }
        if (text.front() == '"') return "text stands in single quotes";
        if (text.front() == '\'' || text.front() == '`') {
            if (text.size() == 1 || text.back() != '\'') return "a quote is not closed";
            continue;
        }
        const auto name = text.substr(0, text.find_first_of(".["));
        const bool is_number = name.empty() || (name.front() >= '0' && name.front() <= '9');
        if (!is_number && !keywords.contains(lower_case(name)) && std::ranges::count(members, name) == 0)
            return unknown_name("member", name, members);
    }
    return unused.empty() ? "" : fmt::format("the parameter {} is never used", *unused.begin());
}

void find_own_type_flaws(const endpoint& model, test_case& target) {
    const auto& spec = model.spec;
    if (spec.bytes > 0) target.add_flaw(model.place, "'bytes' has no effect on a type of your own; give it 'values'");
    if (!spec.key_filter.empty()) target.add_flaw(model.place, "a 'key_filter' needs a built-in type; use 'filter'");
    std::vector<std::string> members;
    for (const auto* each : spec.model->members_of(spec.model->root()))
        members.push_back(spec.model->root().wire_name(*each));
    if (const auto mistake = filter_mistake(spec, members); !mistake.empty())
        target.add_flaw(model.place, "in the filter: " + mistake);
}

void find_type_flaws(const endpoint& model, const own_inputs* inputs, test_case& target) {
    const auto& spec = model.spec;
    if (spec.vendor.fresh_samples && model.is_writer())
        target.add_flaw(model.place, "'fresh_samples' has no effect on a writer");
    if (spec.model) return find_own_type_flaws(model, target);
    try {
        if (inputs != nullptr) (void)inputs->find_type(spec.type);
    } catch (const input_error& mistake) {
        return target.add_flaw(model.place, fmt::format("{} cannot be used: {}", spec.type, mistake.what()));
    }
    const auto found = built_in_types().find(spec.type);
    if (found == built_in_types().end()) {
        auto types = inputs != nullptr ? inputs->types().names() : std::vector<std::string>();
        for (const auto& [name, members] : built_in_types()) types.push_back(name);
        return target.add_flaw(model.place, unknown_name("type", spec.type, types));
    }
    const auto& members = found->second;
    const auto has = [&](const char* member) { return std::ranges::count(members, member) > 0; };
    if (spec.bytes > 0 && !has("payload") && !spec.is_long_shape()) {
        target.add_flaw(model.place,
                        fmt::format("'bytes' has no effect, as {} has no payload; Blob has one", spec.type));
    }
    if (!spec.values.empty() && (has("payload") || !has("name")))
        target.add_flaw(model.place, fmt::format("{} has no members for 'values'", spec.type));
    if (const auto mistake = filter_mistake(spec, members); !mistake.empty())
        target.add_flaw(model.place, "in the filter: " + mistake);
}

}  // namespace

bool suits_transport(const std::string& attribute, transport_kind transport) {
    static const auto of_dds = with_fields_of<qos_settings, type_settings, vendor_settings>(
        {"domain", "qos", "type", "values", "key_filter", "filter", "filter_parameters"});
    static const auto of_amqp = with_fields_of<amqp_settings>({"route"});
    return !(transport == transport_kind::dds ? of_amqp : of_dds).contains(attribute);
}

void find_transport_flaws(const element& source, test_case& target) {
    const auto* transport = target.transport == transport_kind::dds ? "DDS" : "AMQP";
    for (const auto& [name, value] : source.attributes) {
        if (!suits_transport(name, target.transport))
            target.add_flaw(source.place, fmt::format("'{}' has no effect over {}", name, transport));
    }
}

void find_setting_flaws(const element& source, const endpoint& model, const own_inputs* inputs, test_case& target) {
    find_transport_flaws(source, target);
    if (target.transport == transport_kind::dds) return find_type_flaws(model, inputs, target);
    for (const auto& [name, value] : source.attributes) {
        if (!suits_kind(name, model.spec.kind))
            target.add_flaw(model.place, fmt::format("'{}' has no effect on a {}", name, source.name));
    }
}

}  // namespace iop
