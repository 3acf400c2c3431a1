#include "coordinator/reproducing/sample_source.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/types/built_in_types.hpp"
#include "support/json/json_fields.hpp"

namespace iop {
namespace {

/// A program with more would no longer be one to read.
constexpr std::size_t most_statements = 300;

void add_needed(const own_type& all, const std::string& name, std::set<std::string>& needed) {
    if (name.empty() || !needed.insert(name).second) return;
    add_needed(all, all.find(name)->base, needed);
    for (const auto* each : all.find(name)->references()) add_needed(all, each->name, needed);
}

class speller {
  public:
    speller(const dialect& api, const own_type& whole) : api_(api), whole_(whole) {}

    void add(const type_ref& reference, const nlohmann::json& value, const std::string& place) {
        const auto& type = whole_.resolved(reference);
        const auto* declared = whole_.declaration_of(type);
        if (spelt.statements.size() >= most_statements) return leave_out(place);
        if (declared != nullptr && declared->kind == declared_kind::struct_ && declared->base.empty() &&
            value.is_object())
            return add_members(*declared, value, place);
        if (declared != nullptr && declared->kind == declared_kind::enum_ && value.is_string() &&
            is_identifier(value.get<std::string>()))
            return add_scalar(place, api_.enumerator(*declared, value.get<std::string>()));
        if ((type.kind == type_kind::sequence || type.kind == type_kind::array) && value.is_array())
            return add_elements(type, value, place);
        if (type.kind == type_kind::string && value.is_string()) {
            const auto text = literal(value.get<std::string>());
            spelt.statements.push_back(api_.set_text(place, text, type.bound > 0));
            return spelt.conditions.push_back(api_.text_in(place) + " == " + text);
        }
        if (declared != nullptr || !(value.is_number() || value.is_boolean())) return leave_out(place);
        add_scalar(place, number_text(type, value));
    }

    spelt_values spelt;

  private:
    static std::string number_text(const type_ref& type, const nlohmann::json& value) {
        if (type.kind == type_kind::float_) return "float(" + value.dump() + ")";
        if (type.kind == type_kind::uint64) return value.dump() + "ULL";
        return value.is_number_integer() && value == INT64_MIN ? "INT64_MIN" : value.dump();
    }

    void leave_out(const std::string& place) {
        constexpr std::size_t most_named = 10;
        if (spelt.left_out.size() < most_named) spelt.left_out.push_back(place);
    }

    void add_scalar(const std::string& place, const std::string& text) {
        spelt.statements.push_back(place + " = " + text + ";");
        spelt.conditions.push_back(place + " == " + text);
    }

    void add_members(const type_declaration& owner, const nlohmann::json& value, const std::string& place) {
        for (const auto& each : owner.parts) {
            if (!value.contains(each.name)) continue;
            const auto inner = api_.member(place, owner.wire_name(each));
            each.optional || each.external ? leave_out(inner) : add(each.type, value.at(each.name), inner);
        }
    }

    void add_elements(const type_ref& type, const nlohmann::json& value, const std::string& place) {
        const bool is_sequence = type.kind == type_kind::sequence;
        if (is_sequence) {
            spelt.statements.push_back(api_.resize(place, value.size()));
            spelt.conditions.push_back(fmt::format("{} == {}", api_.length_of(place), value.size()));
        }
        for (std::size_t index = 0; index < value.size(); ++index)
            add(type.of.back(), value.at(index),
                is_sequence ? api_.element(place, index) : fmt::format("{}[{}]", place, index));
    }

    const dialect& api_;
    const own_type& whole_;
};

}  // namespace

own_type type_of(const entity& spec) {
    static const auto built_in = from_json_text<own_type>(built_in_model_text());
    auto type = spec.model.value_or(built_in);
    if (!spec.model) type.name = spec.type;
    if (type.find(type.name) == nullptr) throw input_error("the type " + printable(type.name) + " is unknown");
    std::set<std::string> needed;
    add_needed(type, type.name, needed);
    std::erase_if(type.declarations, [&](const type_declaration& each) { return !needed.contains(each.name); });
    return type;
}

std::string spelt_values::as_statements(std::size_t indent) const {
    std::string text;
    for (const auto& each : statements) text += std::string(indent, ' ') + each + "\n";
    return text;
}

std::string spelt_values::as_condition() const {
    constexpr std::size_t most_on_a_line = 3;
    return conditions.empty() ? "true"
                              : join(conditions, conditions.size() > most_on_a_line ? " &&\n          " : " && ");
}

spelt_values spell(const dialect& api, const own_type& type, const std::string& values) {
    speller writer(api, type);
    if (!values.empty()) writer.add(type.reference(), parse_json(values), "sample");
    return std::move(writer.spelt);
}

}  // namespace iop
