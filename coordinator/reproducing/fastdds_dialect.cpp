#include <fmt/core.h>

#include <algorithm>
#include <regex>

#include "circuits/model/settings/policies.hpp"
#include "circuits/model/settings/security_properties.hpp"
#include "coordinator/reproducing/dialect.hpp"
#include "coordinator/reproducing/fastdds_qos_source.hpp"

namespace iop {
namespace {

constexpr auto fastdds_includes = R"(#include <fastdds/dds/domain/DomainParticipant.hpp>
#include <fastdds/dds/domain/DomainParticipantFactory.hpp>
#include <fastdds/dds/publisher/DataWriter.hpp>
#include <fastdds/dds/publisher/Publisher.hpp>
#include <fastdds/dds/subscriber/DataReader.hpp>
#include <fastdds/dds/subscriber/SampleInfo.hpp>
#include <fastdds/dds/subscriber/Subscriber.hpp>
#include <fastdds/dds/topic/TopicListener.hpp>
#include <fastdds/rtps/transport/UDPv4TransportDescriptor.{ending}>
#include <{library}/utils/IPLocator.{ending}>

#include "{stem}PubSubTypes.{ending}"
{more}
using namespace eprosima::fastdds::dds;
namespace rtps = eprosima::{library}::rtps;
)";

constexpr auto fastdds_participant = R"(DomainParticipant* participant_{0};

void join_{0}() {{
    // UDP on loopback alone.
    auto transport = std::make_shared<eprosima::fastdds::rtps::UDPv4TransportDescriptor>();
    transport->interfaceWhiteList = {{"127.0.0.1"}};
    transport->maxInitialPeersRange = 10;
    DomainParticipantQos qos;
    qos.transport().use_builtin_transports = false;
    qos.transport().user_transports = {{transport}};
    rtps::Locator_t loopback;
    rtps::IPLocator::setIPv4(loopback, "127.0.0.1");
    qos.wire_protocol().builtin.initialPeersList.push_back(loopback);
    qos.wire_protocol().builtin.metatrafficUnicastLocatorList.push_back(loopback);
{1}    participant_{0} = steps::need(DomainParticipantFactory::get_instance()->create_participant(steps::domain({0}), qos), "create_participant");
}}
)";

constexpr auto fastdds_topic = R"(Topic* {topic};
{listener}
void create_{topic}() {{
    TypeSupport type(new {type}PubSubType);
{settings}    type.register_type(participant_{domain});
    {topic} = steps::need(participant_{domain}->create_topic({name}, type.get_type_name(), TOPIC_QOS_DEFAULT{heard}), "create_topic");
}}
)";

constexpr auto fastdds_topic_listener = R"(
struct : TopicListener {{
    std::atomic<int> change{{0}};
    void on_inconsistent_topic(Topic*, InconsistentTopicStatus status) override {{ change += status.total_count_change; }}
}} listener_of_{};
)";

constexpr auto fastdds_endpoint = R"(Data{Kind}* {name};

void create_{name}() {{
    {Group}Qos group_qos;
{group_qos}    Data{Kind}Qos qos;
{qos}    qos.data_sharing().off();
    auto* group = participant_{domain}->create_{group}(group_qos);
    {name} = steps::need(group->create_data{kind}({topic}, qos), "create_data{kind}");
    steps::watch({id}, [] {{
{statuses}    }});
}}
)";

constexpr auto fastdds_take = R"(        static {type} sample;
        static std::map<InstanceHandle_t, std::string> keys;
        for (SampleInfo info; steps::takes({id}) && {name}->take_next_sample({buffer}, &info) == {codes}RETCODE_OK;) {{
            if (info.valid_data) note_at_{name}(sample, info.source_timestamp.to_ns());
            const auto& key = keys.emplace(info.instance_handle, info.valid_data ? key_at_{name}(sample) : "unknown").first->second;
            steps::note_instance({id}, key, info.instance_state == ALIVE_INSTANCE_STATE ? "" :
                                 info.instance_state == NOT_ALIVE_DISPOSED_INSTANCE_STATE ? "disposed" : "no_writers");
        }}
)";

constexpr auto fastdds_write = R"(
bool write_by_{name}(const std::string& key, long number, long long timestamp = 0) {{
    auto sample = sample_of_{name}(key, number);
    const Duration_t time(timestamp / 1000000000, timestamp % 1000000000);
    const auto result = timestamp == 0 ? {name}->write(&sample, HANDLE_NIL) : {name}->write_w_timestamp(&sample, HANDLE_NIL, time);
    steps::note({id}, result == {codes}RETCODE_OK ? "wrote" : "write_failed", key, number);
    return result == {codes}RETCODE_OK;
}}
)";

constexpr auto version_2_description =
    R"(    const auto* objects = eprosima::fastrtps::types::TypeObjectFactory::get_instance();
    type->type_identifier(TypeIdV1(*objects->get_type_identifier(type->getName(), true)));
    type->type_object(TypeObjectV1(*objects->get_type_object(type->getName(), true)));
)";

std::string camel_case(const std::string& name) {
    std::string text;
    for (const auto& word : split(name, '_')) text += upper_case(word.substr(0, 1)) + word.substr(1);
    return text;
}

std::string fastdds_statuses(const end_source& end) {
    std::string text;
    for (const auto& [status, notes] : statuses_of(end)) {
        // Fast DDS has no call that reads this one.
        if (status == "inconsistent_topic") {
            text += fmt::format("        steps::note_change({}, \"{}\", listener_of_{}.change.exchange(0));\n",
                                literal(end.spec.id), status, end.topic);
        } else {
            text += fmt::format("        {0}Status {1};\n        {2}->get_{1}_status({1});\n{3}", camel_case(status),
                                status, end.name, notes);
        }
    }
    return text;
}

class fastdds final : public dialect {
  public:
    explicit fastdds(bool is_version_3) : is_version_3_(is_version_3) {}

  private:
    [[nodiscard]] bool is_described(const entity& spec) const {
        return spec.typing.type_information.value_or(is_version_3_ && (spec.model || spec.vendor.stock));
    }

    /// Version 2 has them only on request, and its filters need them too.
    [[nodiscard]] bool asks_for_type_objects(const role& part) const {
        return !is_version_3_ && std::ranges::any_of(part.entities, [&](const entity& each) {
            return is_described(each) || !each.filter.empty() || !each.key_filter.empty();
        });
    }

    [[nodiscard]] const char* codes() const { return is_version_3_ ? "" : "ReturnCode_t::"; }
    [[nodiscard]] const char* library() const { return is_version_3_ ? "fastdds" : "fastrtps"; }

    [[nodiscard]] std::string includes(const std::string& stem, const role& part) const override {
        std::string more =
            asks_for_type_objects(part)
                ? fmt::format("#include \"{}TypeObject.h\"\n#include <fastrtps/types/TypeObjectFactory.h>\n", stem)
                : "";
        if (!is_version_3_) more += "\nusing eprosima::fastrtps::Duration_t;";
        return fmt::format(fastdds_includes, fmt::arg("ending", is_version_3_ ? "hpp" : "h"),
                           fmt::arg("library", library()), fmt::arg("stem", stem), fmt::arg("more", more));
    }

    [[nodiscard]] std::string cmake(const std::string& stem, const role& part) const override {
        const auto* other = is_version_3_                 ? "{0}TypeObjectSupport.cxx"
                            : asks_for_type_objects(part) ? "{0}.cxx {0}TypeObject.cxx"
                                                          : "{0}.cxx";
        return fmt::format(R"(find_package({1} REQUIRED)
set(generated {0}PubSubTypes.cxx {2})
add_custom_command(OUTPUT ${{generated}} DEPENDS {0}.idl COMMAND ${{CMAKE_COMMAND}} -E copy ${{CMAKE_SOURCE_DIR}}/{0}.idl .
                   COMMAND fastddsgen -cs -ppDisable -replace{3} -d . {0}.idl)
add_executable({0} {0}_main.cpp ${{generated}})
target_link_libraries({0} {1} fastcdr)
)",
                           stem, library(), fmt::format(fmt::runtime(other), stem),
                           asks_for_type_objects(part) ? " -typeobject" : "");
    }

    [[nodiscard]] std::string type_name(const std::string& scoped) const override { return "::" + scoped; }
    [[nodiscard]] std::string member(const std::string& place, const std::string& name) const override {
        return place + "." + name + "()";
    }
    [[nodiscard]] std::string element(const std::string& sequence, std::size_t index) const override {
        return fmt::format("{}[{}]", sequence, index);
    }
    [[nodiscard]] std::string length_of(const std::string& sequence) const override { return sequence + ".size()"; }
    [[nodiscard]] std::string resize(const std::string& sequence, std::size_t length) const override {
        return fmt::format("{}.resize({});", sequence, length);
    }
    [[nodiscard]] std::string text_in(const std::string& place) const override {
        return "std::string(" + place + ".c_str())";
    }
    [[nodiscard]] std::string set_text(const std::string& place, const std::string& text,
                                       bool /*is_bounded*/) const override {
        return fmt::format("{} = {};", place, text);
    }
    [[nodiscard]] std::string enumerator(const type_declaration& owner, const std::string& name) const override {
        return type_name(owner.name) + "::" + name;
    }

    [[nodiscard]] std::string participant(const participant_plan& own, const std::string& stem,
                                          const role& part) const override {
        const std::string discovery = "    qos.wire_protocol().builtin.discovery_config.leaseDuration";
        std::string settings;
        if (own.lease > 0s) settings += fmt::format("{} = {};\n", discovery, fastdds_source::time_of(own.lease));
        if (own.lease > 0s || !part.entities.front().vendor.stock)
            settings +=
                fmt::format("{}_announcementperiod = {};\n", discovery,
                            fastdds_source::time_of(own.lease > 0s ? std::min<duration>(own.lease / 3, 250ms) : 250ms));
        if (is_version_3_ &&
            std::ranges::none_of(part.entities, [&](const entity& each) { return is_described(each); }))
            settings +=
                "    qos.properties().properties().emplace_back(\"fastdds.type_propagation\", "
                "\"registration_only\");\n";
        if (own.security) {
            for (const auto& [name, value] : fastdds_properties(credential_uris(stem)))
                settings += fmt::format("    qos.properties().properties().emplace_back({}, {});\n", literal(name),
                                        literal(value));
        }
        if (asks_for_type_objects(part)) settings += fmt::format("    register{}Types();\n", stem);
        return fmt::format(fastdds_participant, own.domain, settings);
    }

    [[nodiscard]] std::string topic(const end_source& end) const override {
        const auto& spec = end.spec;
        std::string settings;
        if (!is_version_3_)
            settings += "    type->auto_fill_type_information(false);\n    type->auto_fill_type_object(false);\n";
        if (!is_version_3_ && is_described(spec)) {
            settings += version_2_description;
            if (!spec.typing.workarounds || spec.vendor.stock)
                settings +=
                    "    "
                    "type->type_information(xtypes::TypeInformation(*objects->get_type_information(type->getName())));"
                    "\n";
        }
        if (!spec.typing.type_name.empty())
            settings += fmt::format("    type->{}({});\n", is_version_3_ ? "set_name" : "setName",
                                    literal(spec.typing.type_name));
        const bool listens = end.events.contains(event_kind::inconsistent_topic);
        return fmt::format(fastdds_topic, fmt::arg("topic", end.topic), fmt::arg("type", end.type),
                           fmt::arg("settings", settings), fmt::arg("domain", spec.domain),
                           fmt::arg("name", literal(spec.topic)),
                           fmt::arg("listener", listens ? fmt::format(fastdds_topic_listener, end.topic) : ""),
                           fmt::arg("heard", listens ? ", &listener_of_" + end.topic : ""));
    }

    static std::string described_topic(const end_source& end) {
        const auto& spec = end.spec;
        if (spec.filter.empty() && spec.key_filter.empty()) return end.topic;
        const auto by_key = spec.type.ends_with("Keyed")
                                ? "id = " + spec.key_filter
                                : fmt::format("{} = '{}'", spec.is_shape() ? "color" : "name", spec.key_filter);
        std::vector<std::string> parameters;
        parameters.reserve(spec.filter_parameters.size());
        for (const auto& each : spec.filter_parameters) parameters.push_back(literal(each));
        return fmt::format("\n        participant_{}->create_contentfilteredtopic(\"for_{}\", {}, {}, {{{}}})",
                           spec.domain, end.name, end.topic, literal(spec.filter.empty() ? by_key : spec.filter),
                           join(parameters, ", "));
    }

    [[nodiscard]] std::string endpoint(const end_source& end) const override {
        const auto& spec = end.spec;
        const bool writes = spec.kind == entity_kind::writer;
        const auto id = literal(spec.id);
        auto qos = fastdds_source::endpoint_qos(spec, spec.qos, is_version_3_);
        auto statuses = fastdds_statuses(end);
        if (writes && !spec.vendor.stock)
            qos += fmt::format("    qos.reliable_writer_qos().times.{} = {};\n",
                               is_version_3_ ? "heartbeat_period" : "heartbeatPeriod", fastdds_source::time_of(50ms));
        if (!writes) {
            qos += fastdds_source::consistency(spec.typing, is_version_3_);
            statuses += fmt::format(fastdds_take, fmt::arg("id", id), fmt::arg("name", end.name),
                                    fmt::arg("type", end.type), fmt::arg("codes", codes()),
                                    fmt::arg("buffer", spec.vendor.fresh_samples ? "&(sample = {})" : "&sample"));
        }
        const auto group_qos =
            std::regex_replace(fastdds_source::group_qos(spec.qos), std::regex("    qos"), "    group_qos");
        return fmt::format(fastdds_endpoint, fmt::arg("name", end.name), fmt::arg("Kind", writes ? "Writer" : "Reader"),
                           fmt::arg("kind", name_of(spec.kind)), fmt::arg("Group", writes ? "Publisher" : "Subscriber"),
                           fmt::arg("group", writes ? "publisher" : "subscriber"), fmt::arg("group_qos", group_qos),
                           fmt::arg("qos", qos), fmt::arg("domain", spec.domain),
                           fmt::arg("topic", described_topic(end)), fmt::arg("id", id),
                           fmt::arg("statuses", statuses)) +
               (writes ? fmt::format(fastdds_write, fmt::arg("name", end.name), fmt::arg("id", id),
                                     fmt::arg("codes", codes()))
                       : "");
    }

    [[nodiscard]] std::string call(const step& order, const end_source& end) const override {
        const auto& name = end.name;
        const bool writes = end.spec.kind == entity_kind::writer;
        const auto group = fmt::format("const_cast<{}*>({}->get_{}())", writes ? "Publisher" : "Subscriber", name,
                                       writes ? "publisher" : "subscriber");
        if (const auto* wait = order.as<action::wait_for_acks>())
            return fmt::format(
                "[](auto result) {{ return result == {0}RETCODE_OK ? \"\" : result == {0}RETCODE_TIMEOUT ? \"timeout\" "
                ": \"error\"; }}(\n"
                "        {1}->wait_for_acknowledgments({2}))",
                codes(), name, fastdds_source::time_of(wait->time));
        if (order.is<action::dispose, action::unregister>())
            return fmt::format("{{ auto sample = sample_of_{0}({1}, 0); {0}->{2}(&sample, HANDLE_NIL); }}", name,
                               literal(order.key()), order.is<action::dispose>() ? "dispose" : "unregister_instance");
        if (order.is<action::assert_liveliness>()) return name + "->assert_liveliness();";
        if (order.is<action::assert_participant>())
            return fmt::format("participant_{}->assert_liveliness();", end.spec.domain);
        if (order.is<action::delete_>())
            return fmt::format("{}->delete_data{}({});", group, name_of(end.spec.kind), name);
        const auto* change = order.as<action::set>();
        if (change == nullptr) return {};
        const auto qos = changed_qos(untouched_qos(), change->changes, writes);
        const bool is_of_group = !qos.leaves("PARTITION") || !qos.leaves("PRESENTATION");
        return fmt::format("{{\n    auto qos = {0}->get_qos();\n{1}    {0}->set_qos(qos);\n    }}",
                           is_of_group ? group : name,
                           is_of_group ? "    qos.partition().clear();\n" + fastdds_source::group_qos(qos)
                                       : fastdds_source::endpoint_qos(end.spec, qos, is_version_3_));
    }

    bool is_version_3_;
};

}  // namespace

std::unique_ptr<dialect> fastdds_dialect(const client_info& client) {
    return std::make_unique<fastdds>(version_numbers(client.version) >= std::vector<std::int64_t>{3});
}

}  // namespace iop
