#pragma once

#include <algorithm>
#include <fastdds/dds/topic/Topic.hpp>
#include <fastdds/dds/topic/TopicListener.hpp>

#include "client/drivers/fastdds/errors.hpp"
#include "client/drivers/fastdds/settings.hpp"
#include "client/drivers/fastdds/types.hpp"

namespace iop::fastdds {

/// Fast DDS allows a participant one topic of a name, so entities share it, with the durability of the first. It must
/// outlive the participant's entities.
class shared_topic final : private dds::TopicListener {
  public:
    using subscription = std::shared_ptr<void>;

    /// Throws `library_error`.
    shared_topic(dds::DomainParticipant& participant, const entity& plan) {
        const auto type = make_support(plan);
        const auto* ours = type.get();
        const auto* earlier = participant.find_type(type.get_type_name()).get();
        if (earlier != nullptr && typeid(*earlier) != typeid(*ours)) {
            throw input_error("two types of one process cannot both be called " + type.get_type_name());
        }
        const auto result = participant.register_type(type);
        if (!is_ok(result)) throw library_error("register_type: " + describe(result));
        topic_ = checked("create_topic", [&] {
            return participant.create_topic(plan.topic, type.get_type_name(),
                                            topic_qos(topic_settings(plan), participant.get_default_topic_qos()), this);
        });
    }

    [[nodiscard]] dds::Topic& get() const { return *topic_; }

    /// Tells `events` of the topic's status for as long as the result lives.
    subscription tell(entity_events& events) {
        const std::scoped_lock lock(mutex_);
        listeners_.push_back(&events);
        return {&events, [this](entity_events* gone) {
                    const std::scoped_lock leaving(mutex_);
                    std::erase(listeners_, gone);
                }};
    }

  private:
    void on_inconsistent_topic(dds::Topic*, dds::InconsistentTopicStatus status) override {
        const std::scoped_lock lock(mutex_);
        for (auto* each : listeners_) each->on_status(event_kind::inconsistent_topic, status.total_count_change);
    }

    std::mutex mutex_;
    std::vector<entity_events*> listeners_;
    dds::Topic* topic_ = nullptr;
};

}  // namespace iop::fastdds
