#include "client/drivers/cyclone/types.hpp"

#include <dds/version.h>

#include "client/drivers/cyclone/binding.hpp"
#include "client/drivers/runtime/binding/type_cache.hpp"
#include "client/drivers/runtime/samples/integer_key.hpp"

// After what they are written in.
#include <all_types.h>
#include <built_in_binding.h>

namespace iop::cyclone {
namespace {

void store_text(std::string_view text, auto& place) { place[text.copy(place, sizeof place - 1)] = '\0'; }

void lend(std::string_view bytes, auto& sequence) {
    sequence = {._length = static_cast<std::uint32_t>(bytes.size()),
                ._buffer = reinterpret_cast<std::uint8_t*>(const_cast<char*>(bytes.data()))};
}

std::string_view bytes_in(const auto& sequence) {
    return {reinterpret_cast<const char*>(sequence._buffer), sequence._length};
}

/// A stored sample borrows its payload.
template <class Struct>
void store_sample(const sample& value, void* data) {
    auto& target = *static_cast<Struct*>(data);
    if constexpr (requires { target.color; }) store_text(value.key, target.color);
    if constexpr (requires { target.name; }) store_text(value.key, target.name);
    if constexpr (requires { target.id; }) target.id = integer_key<decltype(target.id)>(value.key);
    if constexpr (requires { target.shapesize; }) IOP_ASSIGN(target.shapesize, value.number);
    if constexpr (requires { target.number; }) IOP_ASSIGN(target.number, value.number);
    if constexpr (requires { target.ts; }) {
        IOP_ASSIGN(target.ts, value.due_ns);
        IOP_ASSIGN(target.s, value.number);
    }
    if constexpr (requires { target.payload; }) lend(value.payload, target.payload);
    if constexpr (requires { target.additional_payload_size; }) lend(value.payload, target.additional_payload_size);
}

template <class Struct>
sample load_sample(const void* data) {
    const auto& source = *static_cast<const Struct*>(data);
    if constexpr (requires { source.additional_payload_size; }) {
        return {source.color, source.shapesize, bytes_in(source.additional_payload_size)};
    } else if constexpr (requires { source.color; }) {
        return {.key = source.color, .number = source.shapesize};
    } else if constexpr (requires { source.id; }) {
        return {.key = key_text(source.id), .number = source.number};
    } else if constexpr (requires { source.ts; }) {
        return {.number = static_cast<std::int32_t>(source.s), .due_ns = static_cast<std::int64_t>(source.ts)};
    } else if constexpr (requires { source.payload; }) {
        return {source.name, source.number, bytes_in(source.payload)};
    } else {
        return {source.name, source.number};
    }
}

template <class Struct>
constexpr bool has_values = requires(Struct value) {
    value.name;
}
&&!requires(Struct value) { value.payload; };

}  // namespace

const std::map<std::string, type_access>& type_bindings() {
#define IOP_ENTRY(Struct, name, walk, support) \
    {name, {{name, walk, support}, store_sample<Struct>, load_sample<Struct>, has_values<Struct>}},
    static const std::map<std::string, type_access> bindings{IOP_TYPES(IOP_ENTRY)};
#undef IOP_ENTRY
    return bindings;
}

type_cache& own_types() {
    static type_cache cache({.name = "cyclone-" DDS_VERSION,
                             .source_file = "binding.c",
                             .preamble = "#include \"types.c\"\n"
#include <binding_text.inc>
                             ,
                             .commands = {{{IOP_IDL_COMPILER, "-f", "case-sensitive", "-Wno-implicit-extensibility",
                                            "-Wno-enum-consecutive", "-Wno-inherit-appendable", "types.idl"},
                                           2s},
                                          plugin_command({IOP_COMPILER, "binding.c"}, IOP_LIBRARY_HEADERS)}});
    return cache;
}

// Cyclone announces the policy only where it differs from these defaults.
void apply_type_settings(const type_settings& wanted, dds_qos_t* qos) {
    if (!wanted.sets_consistency()) return;
    dds_qset_type_consistency(qos,
                              wanted.consistency == consistency_kind::disallow
                                  ? DDS_TYPE_CONSISTENCY_DISALLOW_TYPE_COERCION
                                  : DDS_TYPE_CONSISTENCY_ALLOW_TYPE_COERCION,
                              wanted.ignore_sequence_bounds.value_or(true), wanted.ignore_string_bounds.value_or(true),
                              wanted.ignore_member_names.value_or(false), wanted.prevent_type_widening.value_or(false),
                              wanted.force_type_validation.value_or(false));
}

}  // namespace iop::cyclone
