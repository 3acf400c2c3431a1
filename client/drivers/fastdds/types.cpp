#include "client/drivers/fastdds/types.hpp"

#include <all_types.hpp>

#include "circuits/model/own_configuration.hpp"
#include "client/drivers/fastdds/compat.hpp"
#include "client/drivers/runtime/samples/integer_key.hpp"
#include "client/drivers/runtime/samples/member_values.hpp"

namespace iop::fastdds {
namespace {

template <class Generated>
dds::TypeSupport make_support(const type_settings& wanted) {
    auto settings = wanted;
    if (!uses_vendor_defaults()) settings.type_information = wanted.type_information.value_or(false);
    return dds::TypeSupport(new type_support<Generated>(settings));
}

template <class Generated>
type_binding bind_shape() {
    using shape_type = typename Generated::type;
    return {.make_support = make_support<Generated>,
            .key_member = "color",
            .store =
                [](const sample& value, void* data) {
                    auto& shape = *static_cast<shape_type*>(data);
                    shape.color() = std::string(value.key);
                    shape.shapesize(static_cast<std::int32_t>(value.number));
                },
            .load =
                [](const void* data) {
                    const auto& shape = *static_cast<const shape_type*>(data);
                    return sample{.key = shape.color().c_str(), .number = shape.shapesize()};
                }};
}

/// A type with `name` and `number`, and either a payload or members for `values`.
template <class Generated>
type_binding bind_named() {
    using named_type = typename Generated::type;
    constexpr bool has_payload = requires(named_type value) { value.payload(); };
    type_binding binding{
        .make_support = make_support<Generated>,
        .key_member = "name",
        .store =
            [](const sample& value, void* data) {
                auto& target = *static_cast<named_type*>(data);
                target.name() = std::string(value.key);
                target.number(static_cast<std::int32_t>(value.number));
                if constexpr (has_payload) {
                    const auto* bytes = reinterpret_cast<const std::uint8_t*>(value.payload.data());
                    target.payload().assign(bytes, bytes + value.payload.size());
                }
            },
        .load =
            [](const void* data) {
                const auto& source = *static_cast<const named_type*>(data);
                sample loaded{.key = source.name().c_str(), .number = source.number()};
                if constexpr (has_payload)
                    loaded.payload = {reinterpret_cast<const char*>(source.payload().data()), source.payload().size()};
                return loaded;
            }};
    if constexpr (!has_payload) {
        binding.store_values = member_values::store<named_type>;
        binding.load_values = member_values::load<named_type>;
    }
    return binding;
}

template <class Generated>
type_binding bind_integer_keyed() {
    using keyed_type = typename Generated::type;
    return {.make_support = make_support<Generated>,
            .key_member = "id",
            .key_quote = "",
            .store =
                [](const sample& value, void* data) {
                    auto& target = *static_cast<keyed_type*>(data);
                    target.id(integer_key<std::decay_t<decltype(target.id())>>(value.key));
                    target.number(static_cast<std::int32_t>(value.number));
                },
            .load =
                [](const void* data) {
                    const auto& source = *static_cast<const keyed_type*>(data);
                    return sample{.key = key_text(source.id()), .number = source.number()};
                }};
}

template <class Generated>
type_binding bind_timed() {
    using timed_type = typename Generated::type;
    return {.make_support = make_support<Generated>,
            .key_member = "s",
            .store =
                [](const sample& value, void* data) {
                    static_cast<timed_type*>(data)->ts(static_cast<std::uint64_t>(value.due_ns));
                    static_cast<timed_type*>(data)->s(static_cast<std::uint32_t>(value.number));
                },
            .load =
                [](const void* data) {
                    const auto& source = *static_cast<const timed_type*>(data);
                    return sample{.number = static_cast<std::int32_t>(source.s()),
                                  .due_ns = static_cast<std::int64_t>(source.ts())};
                }};
}

}  // namespace

const std::map<std::string, type_binding>& type_bindings() {
    static const std::map<std::string, type_binding> bindings {
        {"Blob", bind_named<BlobPubSubType>()}, {"Keyless", bind_named<KeylessPubSubType>()},
            {"ShapeType", bind_shape<ShapeTypePubSubType>()}, {"ou", bind_timed<ouPubSubType>()},
            {"a32", bind_timed<a32PubSubType>()}, {"a128", bind_timed<a128PubSubType>()},
            {"a1024", bind_timed<a1024PubSubType>()}, {"a16k", bind_timed<a16kPubSubType>()},
            {"a48k", bind_timed<a48kPubSubType>()}, {"a64k", bind_timed<a64kPubSubType>()},
            {"a1M", bind_timed<a1MPubSubType>()}, {"a2M", bind_timed<a2MPubSubType>()},
            {"a4M", bind_timed<a4MPubSubType>()}, {"a8M", bind_timed<a8MPubSubType>()},
            {"FinalBase", bind_named<FinalBasePubSubType>()}, {"FinalCopy", bind_named<FinalCopyPubSubType>()},
            {"FinalAppended", bind_named<FinalAppendedPubSubType>()},
            {"FinalRenamed", bind_named<FinalRenamedPubSubType>()},
            {"FinalReordered", bind_named<FinalReorderedPubSubType>()},
            {"FinalRetyped", bind_named<FinalRetypedPubSubType>()},
            {"FinalShortText", bind_named<FinalShortTextPubSubType>()},
            {"FinalLongText", bind_named<FinalLongTextPubSubType>()},
            {"FinalShortList", bind_named<FinalShortListPubSubType>()},
            {"FinalLongList", bind_named<FinalLongListPubSubType>()}, {"FinalEnum", bind_named<FinalEnumPubSubType>()},
            {"FinalEnumRenamed", bind_named<FinalEnumRenamedPubSubType>()},
            {"FinalEnumExtended", bind_named<FinalEnumExtendedPubSubType>()},
            {"AppendableBase", bind_named<AppendableBasePubSubType>()},
            {"AppendableAppended", bind_named<AppendableAppendedPubSubType>()},
            {"AppendableRenamed", bind_named<AppendableRenamedPubSubType>()},
            {"AppendableReordered", bind_named<AppendableReorderedPubSubType>()},
            {"AppendableRetyped", bind_named<AppendableRetypedPubSubType>()},
            {"AppendableRekeyed", bind_named<AppendableRekeyedPubSubType>()},
            {"Primitives", bind_named<PrimitivesPubSubType>()}, {"Composites", bind_named<CompositesPubSubType>()},
            {"WidePrimitives", bind_named<WidePrimitivesPubSubType>()}, {"Integers", bind_named<IntegersPubSubType>()},
            {"ByteIntegers", bind_named<ByteIntegersPubSubType>()}, {"Reals", bind_named<RealsPubSubType>()},
            {"Collections", bind_named<CollectionsPubSubType>()}, {"Structures", bind_named<StructuresPubSubType>()},
            {"Alternatives", bind_named<AlternativesPubSubType>()}, {"WideLetter", bind_named<WideLetterPubSubType>()},
            {"WideReal", bind_named<WideRealPubSubType>()}, {"Int32Keyed", bind_integer_keyed<Int32KeyedPubSubType>()},
            {"Int64Keyed", bind_integer_keyed<Int64KeyedPubSubType>()},
#if IOP_FASTDDS_MAJOR >= 3
            {"MutableBase", bind_named<MutableBasePubSubType>()},
            {"MutableInserted", bind_named<MutableInsertedPubSubType>()},
            {"MutableRenamed", bind_named<MutableRenamedPubSubType>()},
            {"MutableReordered", bind_named<MutableReorderedPubSubType>()},
            {"MutableRetyped", bind_named<MutableRetypedPubSubType>()},
#endif
    };
    return bindings;
}

void register_type_objects() { register_generated_types(); }

string_map changed_type_settings() {
    string_map changed{{"generated getKey", "called by one thread at a time"}};
    if (!uses_vendor_defaults())
        changed["type information and type object"] = "not announced unless a case asks for them";
    return changed;
}

void apply_type_settings(const type_settings& wanted, dds::DataReaderQos& qos) {
    auto& policy = consistency_of(qos);
    const auto set = [](bool& flag, std::optional<bool> value) { flag = value.value_or(flag); };
    if (wanted.consistency == consistency_kind::allow) policy.m_kind = dds::ALLOW_TYPE_COERCION;
    if (wanted.consistency == consistency_kind::disallow) policy.m_kind = dds::DISALLOW_TYPE_COERCION;
    set(policy.m_ignore_sequence_bounds, wanted.ignore_sequence_bounds);
    set(policy.m_ignore_string_bounds, wanted.ignore_string_bounds);
    set(policy.m_ignore_member_names, wanted.ignore_member_names);
    set(policy.m_prevent_type_widening, wanted.prevent_type_widening);
    set(policy.m_force_type_validation, wanted.force_type_validation);
}

}  // namespace iop::fastdds
