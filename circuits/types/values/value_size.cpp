#include "circuits/types/values/value_size.hpp"

#include "circuits/types/values/value_json.hpp"

namespace iop {
namespace {

constexpr std::int64_t length_bytes = 4;

std::int64_t bytes_of(const own_type& whole, const type_ref& declared, const nlohmann::json& value);

std::int64_t bytes_of_declared(const own_type& whole, const type_declaration& owner, const nlohmann::json& value) {
    if (owner.kind == declared_kind::enum_ || owner.kind == declared_kind::bitmask) return (owner.bit_bound + 7) / 8;
    std::int64_t bytes = owner.kind == declared_kind::union_ ? bytes_of(whole, owner.type, 0) : 0;
    std::int64_t bits = 0;
    for (const auto* each : whole.members_of(owner)) {
        if (owner.kind == declared_kind::bitset) {
            bits += each->value;
        } else if (value.contains(each->name) && !value[each->name].is_null()) {
            bytes += bytes_of(whole, each->type, value[each->name]);
        }
    }
    return bytes + (bits + 7) / 8;
}

std::int64_t bytes_of_list(const own_type& whole, const type_ref& type, const nlohmann::json& list) {
    std::int64_t bytes = type.kind == type_kind::array ? 0 : length_bytes;
    for (const auto& item : list) {
        const auto [count, element] = run_in(item);
        const auto each = type.kind == type_kind::map ? bytes_of(whole, type.of.front(), element->at("key")) +
                                                            bytes_of(whole, type.of.back(), element->at("value"))
                                                      : bytes_of(whole, type.of.front(), *element);
        // Runs within runs multiply.
        bytes = std::min(bytes + count * each, std::int64_t{1} << 32);
    }
    return bytes;
}

std::int64_t bytes_of(const own_type& whole, const type_ref& declared, const nlohmann::json& value) {
    using enum type_kind;
    switch (const auto& type = whole.resolved(declared); type.kind) {
        case named: return bytes_of_declared(whole, *whole.find(type.name), value);
        case sequence:
        case array:
        case map: return bytes_of_list(whole, type, value);
        case string: return length_bytes + std::ssize(value.get_ref<const std::string&>()) + 1;
        case wstring: return length_bytes + 2 * std::ssize(value.get_ref<const std::string&>());
        case float_: return 4;
        case double_: return 8;
        case long_double: return 16;
        default: return (range_of(type.kind).value_or(integer_range{}).bits + 7) / 8;
    }
}

}  // namespace

std::int64_t size_of_values(const own_type& type, const std::string& values) {
    return bytes_of(type, type.reference(), parse_json(values));
}

}  // namespace iop
