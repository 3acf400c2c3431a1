#include <fmt/format.h>

#include <fmt/ranges.h>
#include <fastdds/dds/domain/DomainParticipantFactory.hpp>
#include <fastdds/dds/log/Log.hpp>
#include <fastdds/dds/topic/ContentFilteredTopic.hpp>

#include "client/drivers/fastdds/entities.hpp"
#include "client/drivers/fastdds/errors.hpp"
#include "client/drivers/fastdds/lacks.hpp"
#include "client/drivers/fastdds/profile.hpp"
#include "client/drivers/fastdds/settings.hpp"
#include "client/drivers/fastdds/types.hpp"
#include "client/drivers/runtime/driver_main.hpp"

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
        return make_writer(*participant_, topic_of(plan, events), plan, events);
    }

    std::unique_ptr<dds_reader> create_reader(const entity& plan, reader_events& events) override {
        auto& topic = topic_of(plan, events);
        if (plan.key_filter.empty() && plan.filter.empty())
            return make_reader(*participant_, topic, topic.get(), plan, events);
        return make_reader(*participant_, topic, filtered(topic.get(), plan), plan, events);
    }

  private:
    shared_topic& topic_of(const entity& plan, entity_events& events) {
        if (plan.typing.type_information == true && plan.typing.workarounds && !partial_announcement.empty())
            events.on_workaround(partial_announcement);
        return topics_.try_emplace({plan.topic, plan.type}, *participant_, plan).first->second;
    }

    dds::ContentFilteredTopic& filtered(dds::Topic& topic, const entity& plan) {
        auto expression = plan.filter;
        if (expression.empty()) {
            const auto& type = type_bindings().at(plan.type);
            expression = type.before_key + plan.key_filter + type.after_key;
        }
        const auto name = fmt::format("filter_{}_for_{}", ++filters_made_, plan.id);
        return *checked("create_contentfilteredtopic", [&] {
            return participant_->create_contentfilteredtopic(name, &topic, expression, plan.filter_parameters);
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
    std::map<std::pair<std::string, std::string>, shared_topic> topics_;
    int filters_made_ = 0;
    dds::DomainParticipant* participant_ = nullptr;
};

class library final : public dds_library {
  public:
    library() : profile_error_(configure_library()) { register_type_objects(); }

    ~library() override { dds::Log::Flush(); }

    [[nodiscard]] client_info describe() const override {
        client_info about{.implementation = "fastdds",
                          .version = library_version,
                          .features = known_features,
                          .lacks = lacks_in(library_version, lacks())};
        announce_settings(changed_settings(), about);
        about.obstacle = profile_error_;
        review_profile(about);
        return about;
    }

    [[nodiscard]] std::vector<std::string> type_names() const override {
        std::vector<std::string> names;
        for (const auto& [name, binding] : type_bindings()) names.push_back(name);
        return names;
    }

    type_cache* own_types() override { return &fastdds::own_types(); }

    std::unique_ptr<dds_participant> create_participant(const participant_settings& settings,
                                                        discovery_events& events) override {
        return std::make_unique<participant>(settings, events);
    }

    void flush_log() override { dds::Log::Flush(); }

  private:
    std::string profile_error_;
};

std::unique_ptr<dds_library> open_library() { return std::make_unique<library>(); }

}  // namespace
}  // namespace iop::fastdds

int main(int argc, char** argv) { iop::run_driver({argv, argv + argc}, iop::fastdds::open_library); }
