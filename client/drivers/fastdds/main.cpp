#include <fmt/format.h>

#include <fastdds/dds/domain/DomainParticipantFactory.hpp>
#include <fastdds/dds/log/Log.hpp>
#include <fastdds/dds/topic/ContentFilteredTopic.hpp>
#include <fastdds/dds/topic/Topic.hpp>

#include "client/drivers/driver_main.hpp"
#include "client/drivers/fastdds/entities.hpp"
#include "client/drivers/fastdds/errors.hpp"
#include "client/drivers/fastdds/settings.hpp"
#include "client/drivers/fastdds/types.hpp"

namespace iop::fastdds {
namespace {

class participant final : public dds_participant, private discovery_listener {
  public:
    participant(const participant_settings& settings, discovery_events& events) : events_(events) {
        // With no status in its mask the listener hears discovery alone, and leaves data to the readers' listeners.
        participant_ = checked("create_participant", [&] {
            return dds::DomainParticipantFactory::get_instance()->create_participant(
                settings.domain, participant_qos(settings), this, dds::StatusMask::none());
        });
    }

    ~participant() override {
        participant_->delete_contained_entities();
        dds::DomainParticipantFactory::get_instance()->delete_participant(participant_);
    }

    std::unique_ptr<dds_writer> create_writer(const entity& plan, entity_events& events) override {
        return make_writer(*participant_, topic_of(plan), plan, events);
    }

    std::unique_ptr<dds_reader> create_reader(const entity& plan, reader_events& events) override {
        if (plan.key_filter.empty()) return make_reader(*participant_, topic_of(plan), plan, events);
        return make_reader(*participant_, filtered_topic_of(plan), plan, events);
    }

  private:
    /// Fast DDS allows a participant one topic of a name, so entities share it.
    dds::Topic& topic_of(const entity& plan) {
        auto& topic = topics_[{plan.topic, plan.type}];
        if (topic != nullptr) return *topic;
        const auto type = type_bindings().at(plan.type).make_support();
        if (participant_->find_type(type.get_type_name()).empty()) {
            const auto result = participant_->register_type(type);
            if (!is_ok(result)) throw library_error("register_type: " + describe(result));
        }
        topic = checked("create_topic", [&] {
            return participant_->create_topic(plan.topic, type.get_type_name(), dds::TOPIC_QOS_DEFAULT);
        });
        return *topic;
    }

    dds::ContentFilteredTopic& filtered_topic_of(const entity& plan) {
        auto& topic = topic_of(plan);
        const auto expression = fmt::format("{} = '{}'", type_bindings().at(plan.type).key_member, plan.key_filter);
        return *checked("create_contentfilteredtopic", [&] {
            return participant_->create_contentfilteredtopic("filter_for_" + plan.id, &topic, expression, {});
        });
    }

    void on_new_participant(const rtps::GUID_t& guid, const std::vector<rtps::octet>& user_data) override {
        events_.on_participant(
            std::string(user_data.begin(), user_data.end()),
            fmt::format("{:02x}{:02x}", fmt::join(guid.guidPrefix.value, ""), fmt::join(guid.entityId.value, "")));
    }

    void on_new_endpoint(entity_kind kind, const char* topic) override { events_.on_endpoint(kind, topic); }

    discovery_events& events_;
    /// By name and type.
    std::map<std::pair<std::string, std::string>, dds::Topic*> topics_;
    dds::DomainParticipant* participant_ = nullptr;
};

class library final : public dds_library {
  public:
    library() {
        ignore_environment();
        turn_off_intraprocess_delivery();
        register_type_objects();
    }

    ~library() override { dds::Log::Flush(); }

    [[nodiscard]] client_info describe() const override {
        return {.implementation = "fastdds",
                .version = library_version,
                .lacks = library_lacks(),
                .settings = changed_settings()};
    }

    [[nodiscard]] std::vector<std::string> type_names() const override {
        std::vector<std::string> names;
        for (const auto& [name, binding] : type_bindings()) names.push_back(name);
        return names;
    }

    std::unique_ptr<dds_participant> create_participant(const participant_settings& settings,
                                                        discovery_events& events) override {
        return std::make_unique<participant>(settings, events);
    }
};

std::unique_ptr<dds_library> open_library() { return std::make_unique<library>(); }

}  // namespace
}  // namespace iop::fastdds

int main(int argc, char** argv) { iop::run_driver({argv, argv + argc}, iop::fastdds::open_library); }
