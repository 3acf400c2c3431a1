#include "circuits/types/values/value_fitting.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/types/values/value_json.hpp"

namespace iop {
namespace {

using nlohmann::json;

constexpr std::int64_t highest_index_in_a_path = 9999;

/// Makes `{"a": {"b": [null, 1]}}` of `{"a.b[1]": 1}`.
json with_paths_spelt_out(const json& object) {
    auto whole = json::object();
    for (auto member = object.begin(); member != object.end(); ++member) {
        auto* place = &whole;
        const auto pieces = split(member.key(), '.');
        json_detail::require(std::ranges::count(member.key(), '[') + std::ssize(pieces) <= 2 * max_type_depth,
                             "a shorter path");
        for (const auto& piece : pieces) {
            const auto parts = split(piece, '[');
            json_detail::require(!parts.empty() && (place->is_null() || place->is_object()), "a path like a.b[1].c");
            place = &(*place)[parts.front()];
            for (auto index = parts.begin() + 1; index != parts.end(); ++index) {
                json_detail::require(index->ends_with(']') && (place->is_null() || place->is_array()),
                                     "a path like a.b[1].c");
                const auto position = parse_integer(index->substr(0, index->size() - 1));
                json_detail::require(position >= 0 && position <= highest_index_in_a_path, "an index from 0 to 9999");
                place = &(*place)[static_cast<std::size_t>(position)];
            }
        }
        json_detail::require(place->is_null(), "each member once");
        *place = *member;
    }
    return whole;
}

class value_fitter {
  public:
    value_fitter(const own_type& whole, bool drops_unknown) : whole_(whole), drops_unknown_(drops_unknown) {}

    /// Null, as in a list that a path has padded, is the type's zero.
    json fit(const type_ref& declared, const json& value) {
        using enum type_kind;
        const auto& type = whole_.resolved(declared);
        switch (type.kind) {
            case named: return fit_named(*whole_.find(type.name), value);
            case sequence:
            case array:
            case map: return fit_list(type, value.is_null() ? json::array() : value);
            case string:
            case wstring: return fit_text(type, value.is_null() ? json("") : value);
            case float_:
            case double_:
            case long_double: return real_json(value.is_null() ? 0 : real_in(value), type.kind);
            case boolean:
                json_detail::require(value.is_null() || value.is_boolean(), "true or false");
                return value.is_null() ? json(false) : value;
            default:
                if (type.kind == char_ && value.is_string() && value.get<std::string>().size() == 1)
                    return static_cast<int>(value.get<std::string>().front());
                return fit_integer(value, *range_of(type.kind));
        }
    }

    std::string path;

  private:
    static json fit_integer(const json& value, integer_range range) {
        if (value.is_null()) return 0;
        integer_in(value, range);
        return value;
    }

    static json fit_text(const type_ref& type, const json& value) {
        json_detail::require(value.is_string(), "a string");
        const auto& text = value.get_ref<const std::string&>();
        const auto starts_a_unit = [&](char byte) { return type.kind == type_kind::string || (byte & 0xc0) != 0x80; };
        json_detail::require(type.bound == 0 || std::ranges::count_if(text, starts_a_unit) <= type.bound,
                             "a string within its bound");
        json_detail::require(text.find('\0') == std::string::npos, "a string with no NUL");
        return value;
    }

    json within(const std::string& step, auto work) {
        const auto length = path.size();
        path += path.empty() || step.starts_with('[') ? step : "." + step;
        auto result = work();
        path.resize(length);
        return result;
    }

    json fit_element(const type_ref& type, const json& element) {
        if (type.kind != type_kind::map) return fit(type.of.front(), element);
        json_detail::require(element.contains("key") && element.contains("value"),
                             R"(an entry like {"key": 1, "value": 2})");
        return {{"key", fit(type.of.front(), element["key"])}, {"value", fit(type.of.back(), element["value"])}};
    }

    json fit_list(const type_ref& type, const json& value) {
        json_detail::require(value.is_array(), "an array");
        json_detail::require(length_of(value) <= (type.bound == 0 ? 16 << 20 : type.bound), "a list within its bound");
        auto list = json::array();
        std::int64_t length = 0;
        for (const auto& each : value) {
            const auto run = run_in(each);
            list.push_back(run_json(
                run.count, within(fmt::format("[{}]", length), [&] { return fit_element(type, *run.element); })));
            length += run.count;
        }
        if (type.kind == type_kind::array && length < type.bound)
            list.push_back(run_json(type.bound - length, fit(type.of.front(), nullptr)));
        if (type.kind == type_kind::map) {
            json_detail::require(std::ssize(list) == length, "each key once");
            std::sort(list.begin(), list.end(),
                      [](const json& one, const json& other) { return one["key"] < other["key"]; });
        }
        return list;
    }

    static json fit_enumerator(const type_declaration& declared, const json& value) {
        std::vector<std::string> names;
        for (const auto& each : declared.parts) {
            if (value.is_null() || value == each.name || value == each.value) return each.value;
            names.push_back(each.name);
        }
        throw input_error(
            unknown_name("enumerator", value.is_string() ? value.get<std::string>() : dump_json(value), names));
    }

    json fit_named(const type_declaration& declared, const json& value) {
        if (declared.kind == declared_kind::enum_) return fit_enumerator(declared, value);
        if (declared.kind == declared_kind::bitmask) return fit_integer(value, {static_cast<int>(declared.bit_bound)});
        auto fitted = json::object();
        if (value.is_null()) return fitted;
        json_detail::require(value.is_object(), "an object");
        const auto given = with_paths_spelt_out(value);
        const auto members = whole_.members_of(declared);
        std::vector<std::string> names;
        for (const auto* each : members) {
            if (!given.contains(names.emplace_back(each->name))) continue;
            const auto& held = given[each->name];
            fitted[each->name] = within(each->name, [&] {
                if (declared.kind == declared_kind::bitset) return fit_integer(held, range_of(*each));
                return each->optional && held.is_null() ? held : fit(each->type, held);
            });
        }
        if (declared.kind == declared_kind::union_) names.emplace_back(discriminator_name);
        if (!drops_unknown_) json_detail::refuse_unknown_members(given, names);
        if (declared.kind == declared_kind::union_ && !(drops_unknown_ && fitted.empty()))
            fit_choice(declared, given, fitted);
        return fitted;
    }

    void fit_choice(const type_declaration& declared, const json& given, json& fitted) {
        json_detail::require(fitted.size() == 1, "one branch");
        if (!given.contains(discriminator_name)) return;
        const auto spelt = fit(declared.type, given[discriminator_name]);
        const auto label = spelt.is_boolean() ? std::int64_t{spelt.get<bool>()} : spelt.get<std::int64_t>();
        const auto choices = whole_.choices_of(declared);
        const auto found = std::ranges::find(choices, label, &union_choice::label);
        const auto& branch = *std::ranges::find(declared.parts, fitted.begin().key(), &type_member::name);
        json_detail::require(found == choices.end() ? branch.is_default : &declared.parts[found->branch] == &branch,
                             "a _d that selects the branch");
        if (found == choices.end() || !found->is_first) fitted[discriminator_name] = label;
    }

    const own_type& whole_;
    bool drops_unknown_;
};

std::string fitted_text(const own_type& type, const std::string& text, bool drops_unknown) {
    value_fitter fitter(type, drops_unknown);
    try {
        return dump_json(fitter.fit(type.reference(), parse_json(text)));
    } catch (const input_error& cause) {
        throw input_error(fmt::format("in the values of {}{}{}: {}", type.name, fitter.path.empty() ? "" : ".",
                                      fitter.path, cause.what()));
    }
}

json key_members(const own_type& whole, const type_declaration& owner, const json& values, bool is_inner) {
    auto key = json::object();
    for (const auto* each : whole.keys_of(owner, is_inner)) {
        if (!values.contains(each->name)) continue;
        const auto* inner = whole.declaration_of(each->type);
        const bool is_struct =
            inner != nullptr && inner->kind == declared_kind::struct_ && values[each->name].is_object();
        key[each->name] = is_struct ? key_members(whole, *inner, values[each->name], true) : values[each->name];
    }
    return key;
}

}  // namespace

std::string fit_values(const own_type& type, const std::string& text) { return fitted_text(type, text, false); }

std::string known_part(const own_type& type, const std::string& values) { return fitted_text(type, values, true); }

std::string key_part(const own_type& type, const std::string& values) {
    return dump_json(key_members(type, type.root(), parse_json(values.empty() ? "{}" : values), false));
}

}  // namespace iop
