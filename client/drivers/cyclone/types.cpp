#include "client/drivers/cyclone/types.hpp"

#include <bench.h>
#include <evolving.h>
#include <keys.h>
#include <mutable.h>
#include <plain.h>
#include <shapes.h>
#include <shapes_twin.h>
#include <values.h>

#include "circuits/model/own_configuration.hpp"
#include "client/drivers/runtime/samples/integer_key.hpp"
#include "client/drivers/runtime/samples/member_values.hpp"

namespace iop::cyclone {
namespace {

template <class Shape>
struct_binding bind_shape(const dds_topic_descriptor_t& descriptor) {
    return {.descriptor = &descriptor,
            .store =
                [](const sample& value, void* data) {
                    auto& shape = *static_cast<Shape*>(data);
                    shape.color[value.key.copy(shape.color, sizeof shape.color - 1)] = '\0';
                    shape.shapesize = static_cast<std::int32_t>(value.number);
                },
            .load =
                [](const void* data) {
                    const auto& shape = *static_cast<const Shape*>(data);
                    return sample{.key = shape.color, .number = shape.shapesize};
                }};
}

/// A type with `name` and `number`, and either a payload, which a stored sample borrows, or members for `values`.
template <class Struct>
type_binding bind_named(const dds_topic_descriptor_t& descriptor) {
    constexpr bool has_payload = requires(Struct value) { value.payload; };
    struct_binding binding{
        .descriptor = &descriptor,
        .store =
            [](const sample& value, void* data) {
                auto& target = *static_cast<Struct*>(data);
                target.name[value.key.copy(target.name, sizeof target.name - 1)] = '\0';
                target.number = static_cast<std::int32_t>(value.number);
                if constexpr (has_payload) {
                    target.payload = {
                        ._length = static_cast<std::uint32_t>(value.payload.size()),
                        ._buffer = reinterpret_cast<std::uint8_t*>(const_cast<char*>(value.payload.data()))};
                }
            },
        .load =
            [](const void* data) {
                const auto& source = *static_cast<const Struct*>(data);
                sample loaded{.key = source.name, .number = source.number};
                if constexpr (has_payload)
                    loaded.payload = {reinterpret_cast<const char*>(source.payload._buffer), source.payload._length};
                return loaded;
            }};
    if constexpr (!has_payload) {
        binding.store_values = member_values::store<Struct>;
        binding.load_values = member_values::load<Struct>;
    }
    return {binding};
}

template <class Struct>
type_binding bind_integer_keyed(const dds_topic_descriptor_t& descriptor) {
    return {{.descriptor = &descriptor,
             .store =
                 [](const sample& value, void* data) {
                     auto& target = *static_cast<Struct*>(data);
                     target.id = integer_key<decltype(target.id)>(value.key);
                     target.number = static_cast<std::int32_t>(value.number);
                 },
             .load =
                 [](const void* data) {
                     const auto& source = *static_cast<const Struct*>(data);
                     return sample{.key = key_text(source.id), .number = source.number};
                 }}};
}

template <class Struct>
type_binding bind_timed(const dds_topic_descriptor_t& descriptor) {
    return {{.descriptor = &descriptor,
             .store =
                 [](const sample& value, void* data) {
                     static_cast<Struct*>(data)->ts = static_cast<std::uint64_t>(value.due_ns);
                     static_cast<Struct*>(data)->s = static_cast<std::uint32_t>(value.number);
                 },
             .load =
                 [](const void* data) {
                     const auto& source = *static_cast<const Struct*>(data);
                     return sample{.number = static_cast<std::int32_t>(source.s),
                                   .due_ns = static_cast<std::int64_t>(source.ts)};
                 }}};
}

}  // namespace

const std::map<std::string, type_binding>& type_bindings() {
    static const std::map<std::string, type_binding> bindings{
        {"Blob", bind_named<Blob>(Blob_desc)},
        {"Keyless", bind_named<Keyless>(Keyless_desc)},
        {"ShapeType", {bind_shape<ShapeType>(ShapeType_desc), bind_shape<twin_ShapeType>(twin_ShapeType_desc)}},
        {"ou", bind_timed<ou>(ou_desc)},
        {"a32", bind_timed<a32>(a32_desc)},
        {"a128", bind_timed<a128>(a128_desc)},
        {"a1024", bind_timed<a1024>(a1024_desc)},
        {"a16k", bind_timed<a16k>(a16k_desc)},
        {"a48k", bind_timed<a48k>(a48k_desc)},
        {"a64k", bind_timed<a64k>(a64k_desc)},
        {"a1M", bind_timed<a1M>(a1M_desc)},
        {"a2M", bind_timed<a2M>(a2M_desc)},
        {"a4M", bind_timed<a4M>(a4M_desc)},
        {"a8M", bind_timed<a8M>(a8M_desc)},
        {"FinalBase", bind_named<FinalBase>(FinalBase_desc)},
        {"FinalCopy", bind_named<FinalCopy>(FinalCopy_desc)},
        {"FinalAppended", bind_named<FinalAppended>(FinalAppended_desc)},
        {"FinalRenamed", bind_named<FinalRenamed>(FinalRenamed_desc)},
        {"FinalReordered", bind_named<FinalReordered>(FinalReordered_desc)},
        {"FinalRetyped", bind_named<FinalRetyped>(FinalRetyped_desc)},
        {"FinalShortText", bind_named<FinalShortText>(FinalShortText_desc)},
        {"FinalLongText", bind_named<FinalLongText>(FinalLongText_desc)},
        {"FinalShortList", bind_named<FinalShortList>(FinalShortList_desc)},
        {"FinalLongList", bind_named<FinalLongList>(FinalLongList_desc)},
        {"FinalEnum", bind_named<FinalEnum>(FinalEnum_desc)},
        {"FinalEnumRenamed", bind_named<FinalEnumRenamed>(FinalEnumRenamed_desc)},
        {"FinalEnumExtended", bind_named<FinalEnumExtended>(FinalEnumExtended_desc)},
        {"AppendableBase", bind_named<AppendableBase>(AppendableBase_desc)},
        {"AppendableAppended", bind_named<AppendableAppended>(AppendableAppended_desc)},
        {"AppendableRenamed", bind_named<AppendableRenamed>(AppendableRenamed_desc)},
        {"AppendableReordered", bind_named<AppendableReordered>(AppendableReordered_desc)},
        {"AppendableRetyped", bind_named<AppendableRetyped>(AppendableRetyped_desc)},
        {"AppendableRekeyed", bind_named<AppendableRekeyed>(AppendableRekeyed_desc)},
        {"Primitives", bind_named<Primitives>(Primitives_desc)},
        {"Composites", bind_named<Composites>(Composites_desc)},
        {"Integers", bind_named<Integers>(Integers_desc)},
        {"ByteIntegers", bind_named<ByteIntegers>(ByteIntegers_desc)},
        {"Reals", bind_named<Reals>(Reals_desc)},
        {"Collections", bind_named<Collections>(Collections_desc)},
        {"Structures", bind_named<Structures>(Structures_desc)},
        {"Alternatives", bind_named<Alternatives>(Alternatives_desc)},
        {"Int32Keyed", bind_integer_keyed<Int32Keyed>(Int32Keyed_desc)},
        {"Int64Keyed", bind_integer_keyed<Int64Keyed>(Int64Keyed_desc)},
        {"MutableBase", bind_named<MutableBase>(MutableBase_desc)},
        {"MutableInserted", bind_named<MutableInserted>(MutableInserted_desc)},
        {"MutableRenamed", bind_named<MutableRenamed>(MutableRenamed_desc)},
        {"MutableReordered", bind_named<MutableReordered>(MutableReordered_desc)},
        {"MutableRetyped", bind_named<MutableRetyped>(MutableRetyped_desc)},
    };
    return bindings;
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
