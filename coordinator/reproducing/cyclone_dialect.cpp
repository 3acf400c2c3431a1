#include <fmt/core.h>

#include <algorithm>
#include <regex>

#include "circuits/model/settings/policies.hpp"
#include "circuits/model/settings/security_properties.hpp"
#include "coordinator/reproducing/dialect.hpp"

namespace iop {
namespace {

constexpr auto cyclone_participant = R"(dds_entity_t participant_{0};

void join_{0}() {{
    dds_create_domain(steps::domain({0}),
        "<General><Interfaces><NetworkInterface address='127.0.0.1'/></Interfaces>"
        "<AllowMulticast>false</AllowMulticast></General>,{1}"
        "<Discovery><ParticipantIndex>auto</ParticipantIndex><Peers><Peer address='127.0.0.1'/></Peers>"
        "{2}</Discovery>");
    dds_qos_t* qos = dds_create_qos();
{3}    participant_{0} = steps::need(dds_create_participant(steps::domain({0}), qos, nullptr), "dds_create_participant");
}}
)";

constexpr auto cyclone_topic = R"(dds_entity_t {topic};

void create_{topic}() {{
    dds_topic_descriptor_t type = {type}_desc;
{settings}    {topic} = steps::need(dds_create_topic(participant_{domain}, &type, {name}, {qos}, nullptr), "dds_create_topic");
{filter}}}
)";

constexpr auto cyclone_endpoint = R"(dds_entity_t {name};

void create_{name}() {{
    dds_qos_t* qos = dds_create_qos();
{qos}    const auto {group} = dds_create_{group}(participant_{domain}, qos, nullptr);
    {name} = steps::need(dds_create_{kind}({group}, {topic}, qos, nullptr), "dds_create_{kind}");
    steps::watch({id}, [] {{
{statuses}    }});
}}
)";

constexpr auto cyclone_take = R"(        void* buffer = nullptr;
        for (dds_sample_info_t info; steps::takes({id}) && dds_take({name}, &({buffer}), &info, 1, 1) > 0;) {{
            const auto& sample = *static_cast<const {type}*>(buffer);
            if (info.valid_data) note_at_{name}(sample, info.source_timestamp);
            steps::note_instance({id}, key_at_{name}(sample), info.instance_state == DDS_IST_ALIVE ? "" :
                                 info.instance_state == DDS_IST_NOT_ALIVE_DISPOSED ? "disposed" : "no_writers");
        }}
)";

constexpr auto cyclone_write = R"(
bool write_by_{name}(const std::string& key, long number, long long timestamp = 0) {{
    const auto sample = sample_of_{name}(key, number);
    const auto result = timestamp == 0 ? dds_write({name}, &sample) : dds_write_ts({name}, &sample, timestamp);
    steps::note({id}, result == DDS_RETCODE_OK ? "wrote" : "write_failed", key, number);
    return result == DDS_RETCODE_OK;
}}
)";

std::string cyclone_time(duration length) {
    if (length == infinite) return "DDS_INFINITY";
    return length % 1ms == 0s ? fmt::format("DDS_MSECS({})", length / 1ms) : fmt::format("DDS_USECS({})", length / 1us);
}

std::string durability_service(const qos_settings& qos) {
    return fmt::format("    dds_qset_durability_service(qos, 0, DDS_HISTORY_{}, {}, -1, -1, -1);\n",
                       upper_case(name_of(qos.service_history)), qos.service_depth);
}

/// With `is_whole`, it also says what a case has by default and Cyclone has not.
std::string cyclone_qos(const qos_settings& qos, bool is_whole) {
    std::string text;
    const auto set = [&](std::string_view policy, const std::string& values, bool is_due = false) {
        if (sets_policy(qos, policy) || (is_due && is_whole && !qos.leaves(policy)))
            text += fmt::format("    dds_qset_{}(qos, {});\n", lower_case(policy), values);
    };
    const auto kind = [](std::string_view prefix, auto value) {
        return fmt::format("DDS_{}_{}", prefix, upper_case(name_of(value)));
    };
    const auto limit = [](int count) { return count == 0 ? -1 : count; };
    set("RELIABILITY", kind("RELIABILITY", qos.reliability) + ", " + cyclone_time(qos.max_blocking_time), true);
    set("DURABILITY", kind("DURABILITY", qos.durability));
    if (sets_policy(qos, "DURABILITY_SERVICE")) text += durability_service(qos);
    set("HISTORY", fmt::format("{}, {}", kind("HISTORY", qos.history), qos.depth));
    set("RESOURCE_LIMITS", fmt::format("{}, {}, {}", limit(qos.max_samples), limit(qos.max_instances),
                                       limit(qos.max_samples_per_instance)));
    set("DEADLINE", cyclone_time(qos.deadline));
    set("LATENCY_BUDGET", cyclone_time(qos.latency_budget));
    set("LIFESPAN", cyclone_time(qos.lifespan));
    set("TIME_BASED_FILTER", cyclone_time(qos.time_based_filter));
    set("LIVELINESS", kind("LIVELINESS", qos.liveliness) + ", " + cyclone_time(qos.lease));
    set("OWNERSHIP", kind("OWNERSHIP", qos.ownership));
    set("OWNERSHIP_STRENGTH", std::to_string(qos.strength));
    set("DESTINATION_ORDER", kind("DESTINATIONORDER", qos.destination_order));
    set("PRESENTATION",
        fmt::format("{}, {}, {}", kind("PRESENTATION", qos.access_scope), qos.coherent_access, qos.ordered_access));
    set("WRITER_DATA_LIFECYCLE", text_of(qos.autodispose));
    if (sets_policy(qos, "PARTITION")) {
        std::vector<std::string> names;
        names.reserve(qos.partition.size());
        for (const auto& each : qos.partition) names.push_back(literal(each));
        text += fmt::format("    const char* partitions[] = {{{}}};\n", join(names, ", "));
        set("PARTITION", fmt::format("{}, partitions", names.size()));
    }
    if (is_whole && !qos.leaves("DATA_REPRESENTATION")) {
        const auto is_first = qos.representation == representation_kind::xcdr1;
        text += fmt::format(
            "    const dds_data_representation_id_t encodings[] = {{DDS_DATA_REPRESENTATION_XCDR{}{}}};\n",
            is_first ? 1 : 2,
            qos.both_representations ? fmt::format(", DDS_DATA_REPRESENTATION_XCDR{}", is_first ? 2 : 1) : "");
        set("DATA_REPRESENTATION", qos.both_representations ? "2, encodings" : "1, encodings", true);
    }
    return text;
}

std::string cyclone_security(const credentials& uris) {
    std::string text;
    for (const auto& [name, value] : cyclone_properties(uris))
        text += fmt::format("    dds_qset_prop(qos, {}, {});\n", literal(name), literal(value));
    return text;
}

std::string cyclone_consistency(const type_settings& typing) {
    if (!typing.sets_consistency()) return {};
    return fmt::format(
        "    dds_qset_type_consistency(qos, DDS_TYPE_CONSISTENCY_{}_TYPE_COERCION, {}, {}, {}, {}, {});\n",
        typing.consistency == consistency_kind::disallow ? "DISALLOW" : "ALLOW",
        typing.ignore_sequence_bounds.value_or(true), typing.ignore_string_bounds.value_or(true),
        typing.ignore_member_names.value_or(false), typing.prevent_type_widening.value_or(false),
        typing.force_type_validation.value_or(false));
}

std::string cyclone_statuses(const end_source& end) {
    std::string text;
    for (const auto& [status, notes] : statuses_of(end)) {
        text += fmt::format("        dds_{0}_status_t {0}{{}};\n        dds_get_{0}_status({1}, &{0});\n{2}", status,
                            status == "inconsistent_topic" ? end.topic : end.name, notes);
    }
    return text;
}

class cyclone final : public dialect {
  public:
    explicit cyclone(const client_info& client) : has_twins_(client.version.starts_with("0.")) {}

  private:
    bool has_twins_;

    [[nodiscard]] bool uses_twin(const entity& spec) const {
        return has_twins_ && spec.is_shape() && spec.typing.workarounds && !spec.vendor.stock &&
               spec.qos.representation == representation_kind::xcdr1 && !spec.qos.leaves("DATA_REPRESENTATION");
    }

    [[nodiscard]] std::string includes(const std::string& stem, const role& /*part*/) const override {
        return fmt::format("#include <dds/dds.h>\n\n#include <cstring>\n\n#include \"{}.h\"\n", stem);
    }

    [[nodiscard]] std::string cmake(const std::string& stem, const role& /*part*/) const override {
        return fmt::format(R"(find_package(CycloneDDS REQUIRED)
add_custom_command(OUTPUT {0}.c {0}.h DEPENDS {0}.idl COMMAND idlc -f case-sensitive ${{CMAKE_SOURCE_DIR}}/{0}.idl)
add_executable({0} {0}_main.cpp ${{CMAKE_BINARY_DIR}}/{0}.c)
target_link_libraries({0} CycloneDDS::ddsc)
)",
                           stem);
    }

    void adapt_types(const entity& spec, own_type& types) const override {
        if (uses_twin(spec)) types.declarations.back().extensibility = extensibility_kind::final_;
    }

    [[nodiscard]] std::string type_name(const std::string& scoped) const override {
        return std::regex_replace(scoped, std::regex("::"), "_");
    }
    [[nodiscard]] std::string member(const std::string& place, const std::string& name) const override {
        return place + "." + name;
    }
    [[nodiscard]] std::string element(const std::string& sequence, std::size_t index) const override {
        return fmt::format("{}._buffer[{}]", sequence, index);
    }
    [[nodiscard]] std::string length_of(const std::string& sequence) const override { return sequence + "._length"; }
    [[nodiscard]] std::string resize(const std::string& sequence, std::size_t length) const override {
        return fmt::format("{0} = {{{1}, {1}, new std::remove_pointer_t<decltype({0}._buffer)>[{1}]{{}}, false}};",
                           sequence, length);
    }
    [[nodiscard]] std::string text_in(const std::string& place) const override { return "std::string(" + place + ")"; }
    [[nodiscard]] std::string set_text(const std::string& place, const std::string& text,
                                       bool is_bounded) const override {
        return is_bounded ? fmt::format("std::strcpy({}, {});", place, text)
                          : fmt::format("{} = strdup({});", place, text);
    }
    [[nodiscard]] std::string enumerator(const type_declaration& owner, const std::string& name) const override {
        return type_name(owner.scope() + name);
    }

    [[nodiscard]] std::string participant(const participant_plan& own, const std::string& stem,
                                          const role& part) const override {
        const bool sends_hashes =
            std::ranges::any_of(part.entities, [](const entity& each) { return each.vendor.key_hashes; });
        std::string discovery = part.entities.front().vendor.stock ? "" : "<SPDPInterval>250 ms</SPDPInterval>";
        if (own.lease > 0s) discovery += fmt::format("<LeaseDuration>{} us</LeaseDuration>", own.lease / 1us);
        return fmt::format(cyclone_participant, own.domain,
                           sends_hashes ? "<Internal><GenerateKeyhash>true</GenerateKeyhash></Internal>," : "",
                           discovery, own.security ? cyclone_security(credential_uris(stem)) : "");
    }

    [[nodiscard]] std::string topic(const end_source& end) const override {
        const auto& spec = end.spec;
        // The members of a descriptor are constant.
        std::string settings;
        if (!spec.typing.type_information.value_or(!uses_twin(spec)))
            settings +=
                "    const_cast<uint32_t&>(type.m_flagset) &= ~DDS_TOPIC_XTYPES_METADATA;  // No type information.\n";
        if (!spec.typing.type_name.empty())
            settings += fmt::format("    type.m_typename = {};\n", literal(spec.typing.type_name));
        const bool has_qos = sets_policy(spec.qos, "DURABILITY_SERVICE");
        if (has_qos) settings += "    dds_qos_t* qos = dds_create_qos();\n" + durability_service(spec.qos);
        const auto filter =
            spec.key_filter.empty()
                ? ""
                : fmt::format(
                      "    dds_set_topic_filter_and_arg({}, [](const void* sample, void*) {{\n"
                      "        return key_at_{}(*static_cast<const {}*>(sample)) == {};\n    }}, nullptr);\n",
                      end.topic, end.name, end.type, literal(spec.key_filter));
        return fmt::format(cyclone_topic, fmt::arg("topic", end.topic), fmt::arg("type", end.type),
                           fmt::arg("settings", settings), fmt::arg("domain", spec.domain),
                           fmt::arg("name", literal(spec.topic)), fmt::arg("qos", has_qos ? "qos" : "nullptr"),
                           fmt::arg("filter", filter));
    }

    [[nodiscard]] std::string endpoint(const end_source& end) const override {
        const auto& spec = end.spec;
        const bool writes = spec.kind == entity_kind::writer;
        const auto id = literal(spec.id);
        auto statuses = cyclone_statuses(end);
        if (!writes) {
            const auto fresh = fmt::format("buffer = new {}{{}}", end.type);
            if (!spec.vendor.fresh_samples) statuses += fmt::format("        static {} reused{{}};\n", end.type);
            statuses +=
                fmt::format(cyclone_take, fmt::arg("id", id), fmt::arg("name", end.name), fmt::arg("type", end.type),
                            fmt::arg("buffer", spec.vendor.fresh_samples ? fresh : "buffer = &reused"));
        }
        return fmt::format(cyclone_endpoint, fmt::arg("name", end.name),
                           fmt::arg("qos", cyclone_qos(spec.qos, true) + cyclone_consistency(spec.typing)),
                           fmt::arg("group", writes ? "publisher" : "subscriber"), fmt::arg("domain", spec.domain),
                           fmt::arg("kind", name_of(spec.kind)), fmt::arg("topic", end.topic), fmt::arg("id", id),
                           fmt::arg("statuses", statuses)) +
               (writes ? fmt::format(cyclone_write, fmt::arg("name", end.name), fmt::arg("id", id)) : "");
    }

    [[nodiscard]] std::string call(const step& order, const end_source& end) const override {
        const auto& name = end.name;
        if (const auto* wait = order.as<action::wait_for_acks>())
            return fmt::format(
                "[](auto result) {{ return result == DDS_RETCODE_OK ? \"\" : result == DDS_RETCODE_TIMEOUT ? "
                "\"timeout\" : \"error\"; }}(\n"
                "        dds_wait_for_acks({}, {}))",
                name, cyclone_time(wait->time));
        if (order.is<action::dispose, action::unregister>())
            return fmt::format("{{ const auto sample = sample_of_{0}({1}, 0); dds_{2}({0}, &sample); }}", name,
                               literal(order.key()), order.is<action::dispose>() ? "dispose" : "unregister_instance");
        if (order.is<action::assert_liveliness>()) return fmt::format("dds_assert_liveliness({});", name);
        if (order.is<action::assert_participant>())
            return fmt::format("dds_assert_liveliness(participant_{});", end.spec.domain);
        if (order.is<action::delete_>()) return fmt::format("dds_delete(dds_get_parent({}));", name);
        const auto* change = order.as<action::set>();
        if (change == nullptr) return {};
        const auto qos = changed_qos(untouched_qos(), change->changes, end.spec.kind == entity_kind::writer);
        return fmt::format("{{\n    dds_qos_t* qos = dds_create_qos();\n{}    dds_set_qos({}, qos);\n    }}",
                           cyclone_qos(qos, true), name);
    }
};

}  // namespace

std::unique_ptr<dialect> cyclone_dialect(const client_info& client) { return std::make_unique<cyclone>(client); }

}  // namespace iop
