#include "client/drivers/fastdds/types.hpp"

#include <fmt/core.h>

#include "circuits/model/own_configuration.hpp"
#include "client/drivers/fastdds/binding.hpp"
#include "client/drivers/fastdds/compat.hpp"
#include "client/drivers/runtime/binding/type_cache.hpp"
#include "client/drivers/runtime/samples/integer_key.hpp"

// After what they are written in.
#include <all_types.hpp>

// After the types.
#include <built_in_binding.h>

namespace iop::fastdds {
namespace {

/// Null for a type that has none.
auto* payload_of(auto& value) {
    if constexpr (requires { value.payload(); }) {
        return &value.payload();
    } else if constexpr (requires { value.additional_payload_size(); }) {
        return &value.additional_payload_size();
    } else {
        return static_cast<std::vector<std::uint8_t>*>(nullptr);
    }
}

std::string_view bytes_in(const std::vector<std::uint8_t>* payload) {
    return payload == nullptr ? "" : std::string_view(reinterpret_cast<const char*>(payload->data()), payload->size());
}

template <class Class>
void store_sample(const sample& value, void* data) {
    auto& target = *static_cast<Class*>(data);
    if constexpr (requires { target.color(); }) target.color() = std::string(value.key);
    if constexpr (requires { target.name(); }) target.name() = std::string(value.key);
    if constexpr (requires { target.id(); }) target.id(integer_key<std::decay_t<decltype(target.id())>>(value.key));
    if constexpr (requires { target.shapesize(); }) IOP_ASSIGN(target.shapesize(), value.number);
    if constexpr (requires { target.number(); }) IOP_ASSIGN(target.number(), value.number);
    if constexpr (requires { target.ts(); }) {
        IOP_ASSIGN(target.ts(), value.due_ns);
        IOP_ASSIGN(target.s(), value.number);
    }
    if (auto* payload = payload_of(target)) {
        const auto* bytes = reinterpret_cast<const std::uint8_t*>(value.payload.data());
        payload->assign(bytes, bytes + value.payload.size());
    }
}

template <class Class>
sample load_sample(const void* data) {
    const auto& source = *static_cast<const Class*>(data);
    if constexpr (requires { source.color(); }) {
        return {.key = source.color().c_str(), .number = source.shapesize(), .payload = bytes_in(payload_of(source))};
    } else if constexpr (requires { source.id(); }) {
        return {.key = key_text(source.id()), .number = source.number()};
    } else if constexpr (requires { source.ts(); }) {
        return {.number = static_cast<std::int32_t>(source.s()), .due_ns = static_cast<std::int64_t>(source.ts())};
    } else {
        return {source.name().c_str(), source.number(), bytes_in(payload_of(source))};
    }
}

template <class Class>
type_binding bind(const iop_bound_type& generated) {
    constexpr bool has_name = requires(Class value) { value.name(); };
    constexpr bool has_payload = requires(Class value) { value.payload(); };
    const type_access access{generated, store_sample<Class>, load_sample<Class>, has_name && !has_payload};
    if constexpr (requires(Class value) { value.id(); }) return {access, "id = ", ""};
    if constexpr (requires(Class value) { value.ts(); }) return {access, "s = '"};
    return {access, has_name ? "name = '" : "color = '"};
}

toolchain tools() {
    std::string preamble;
    for (const auto* each : generated_sources) preamble += fmt::format("#include \"{}\"\n", each);
    preamble +=
#include <binding_text.inc>
        ;
    return {.name = fmt::format("fastdds-{}", library_version),
            .source_file = "binding.cpp",
            .preamble = preamble,
            .commands = {{{IOP_IDL_COMPILER, "-cs", "-ppDisable", "-replace", "-d", ".", "types.idl"}, 120s},
                         plugin_command({IOP_COMPILER, "-std=c++17",
                                         fmt::format("-DIOP_FASTDDS_MAJOR={}", IOP_FASTDDS_MAJOR), "binding.cpp"},
                                        IOP_LIBRARY_HEADERS)}};
}

}  // namespace

const std::map<std::string, type_binding>& type_bindings() {
#define IOP_ENTRY(Class, name, walk, support) {name, bind<Class>({name, walk, support})},
    static const std::map<std::string, type_binding> bindings{IOP_TYPES(IOP_ENTRY)};
#undef IOP_ENTRY
    return bindings;
}

type_cache& own_types() {
    static type_cache cache(tools());
    return cache;
}

type_access access_to(const entity& plan) {
    return plan.model ? type_access{own_types().load(*plan.model)} : type_bindings().at(plan.type).access;
}

dds::TypeSupport make_support(const entity& plan) {
    auto wanted = plan.typing;
    if (!uses_vendor_defaults() && !plan.model)
        wanted.type_information = wanted.type_information.value_or(plan.vendor.stock && describes_types_by_default);
#if IOP_FASTDDS_MAJOR >= 3
    // A filter finds a type by its registered name. That of the long shape is the short one's, whose members it has.
    if (plan.is_long_shape()) ShapeTypePubSubType().register_type_object_representation();
#endif
    const auto* made = access_to(plan).generated.support(wanted.type_information.value_or(true) ? 1 : 0);
    dds::TypeSupport type(static_cast<dds::TopicDataType*>(const_cast<void*>(made)));
    adjust(*type.get(), wanted, plan.model.has_value());
    return type;
}

void register_type_objects() { register_generated_types(); }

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
