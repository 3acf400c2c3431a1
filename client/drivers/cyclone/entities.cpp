#include "client/drivers/cyclone/entities.hpp"

#include <atomic>

#include "client/drivers/cyclone/settings.hpp"
#include "client/drivers/cyclone/types.hpp"

namespace iop::cyclone {
namespace {

/// An entity's own topic, because Cyclone ties a filter and a struct to the topic.
class topic {
  public:
    topic(dds_entity_t participant, const entity& plan, entity_events& events)
        : key_filter_(plan.key_filter),
          type_(type_bindings().at(plan.type)),
          uses_twin_(type_.final_twin && plan.qos.representation == representation_kind::xcdr1),
          handle_(create(participant, plan.topic), "dds_create_topic") {
        if (uses_twin_)
            events.on_workaround("a @final twin of the type, because Cyclone refuses XCDR1 for @appendable");
        if (key_filter_.empty()) return;
        checked(dds_set_topic_filter_and_arg(handle_.get(), passes_filter, this), "dds_set_topic_filter_and_arg");
        events.on_workaround("a callback filter, because Cyclone has no ContentFilteredTopic");
    }

    [[nodiscard]] dds_entity_t get() const { return handle_.get(); }
    [[nodiscard]] const struct_binding& binding() const { return uses_twin_ ? *type_.final_twin : type_.declared; }

  private:
    [[nodiscard]] dds_entity_t create(dds_entity_t participant, const std::string& name) const {
        auto descriptor = *binding().descriptor;
        descriptor.m_typename = type_.declared.descriptor->m_typename;
        return dds_create_topic(participant, &descriptor, name.c_str(), nullptr, nullptr);
    }

    static bool passes_filter(const void* data, void* argument) {
        const auto& self = *static_cast<const topic*>(argument);
        return self.binding().load(data).key == self.key_filter_;
    }

    std::string key_filter_;
    const type_binding& type_;
    bool uses_twin_;
    handle handle_;
};

// A writer's and a reader's statuses differ only in the names of their types. `Owner` has the `events()` to tell.

template <class Owner, class Status>
void on_matched(dds_entity_t, Status status, void* owner) {
    static_cast<Owner*>(owner)->events().on_match_change(status.total_count_change, status.current_count_change);
}

template <class Owner, class Status>
void on_incompatible(dds_entity_t, Status status, void* owner) {
    static_cast<Owner*>(owner)->events().on_incompatible(status.total_count_change,
                                                         {policy_named_by(status.last_policy_id)});
}

template <class Owner, class Status>
void on_deadline_missed(dds_entity_t, Status status, void* owner) {
    static_cast<Owner*>(owner)->events().on_deadline_missed(status.total_count_change);
}

class writer final : public dds_writer {
  public:
    writer(dds_entity_t participant, const entity& plan, const dds_qos_t* qos, entity_events& events)
        : events_(events),
          topic_(participant, plan, events),
          data_(dds_alloc(topic_.binding().descriptor->m_size), sample_deleter{topic_.binding().descriptor}),
          publisher_(dds_create_publisher(participant, qos, nullptr), "dds_create_publisher") {
        const auto listener = new_listener(this);
        dds_lset_publication_matched(listener.get(), on_matched<writer>);
        dds_lset_offered_incompatible_qos(listener.get(), on_incompatible<writer>);
        dds_lset_offered_deadline_missed(listener.get(), on_deadline_missed<writer>);
        writer_ = checked(dds_create_writer(publisher_.get(), topic_.get(), qos, listener.get()), "dds_create_writer");
    }

    entity_events& events() { return events_; }

    std::optional<std::string> write(const sample& value) override {
        topic_.binding().store(value, data_.get());
        const auto result = dds_write(writer_, data_.get());
        if (result == DDS_RETCODE_OK) return std::nullopt;
        return result == DDS_RETCODE_TIMEOUT ? "timeout" : dds_strretcode(result);
    }

  private:
    struct sample_deleter {
        const dds_topic_descriptor_t* descriptor;
        void operator()(void* data) const { dds_sample_free(data, descriptor, DDS_FREE_ALL); }
    };

    entity_events& events_;
    topic topic_;
    std::unique_ptr<void, sample_deleter> data_;
    dds_entity_t writer_ = 0;
    handle publisher_;
};

class reader final : public dds_reader {
  public:
    reader(dds_entity_t participant, const entity& plan, const dds_qos_t* qos, reader_events& events)
        : events_(events),
          topic_(participant, plan, events),
          subscriber_(dds_create_subscriber(participant, qos, nullptr), "dds_create_subscriber") {
        const auto listener = new_listener(this);
        dds_lset_subscription_matched(listener.get(), on_matched<reader>);
        dds_lset_requested_incompatible_qos(listener.get(), on_incompatible<reader>);
        dds_lset_requested_deadline_missed(listener.get(), on_deadline_missed<reader>);
        dds_lset_data_available(listener.get(), on_data_available);
        reader_ = checked(dds_create_reader(subscriber_.get(), topic_.get(), qos, listener.get()), "dds_create_reader");
    }

    entity_events& events() { return events_; }

    void take(const sample_sink& sink) override {
        const auto load = topic_.binding().load;
        checked(take_each(reader_, [&](const void* data, const dds_sample_info_t&) { sink(load(data)); }), "dds_take");
    }

  private:
    static void on_data_available(dds_entity_t source, void* owner) {
        auto& self = *static_cast<reader*>(owner);
        // Data can come before `dds_create_reader` returns.
        self.reader_ = source;
        self.events_.on_data_available(self);
    }

    reader_events& events_;
    topic topic_;
    std::atomic<dds_entity_t> reader_ = 0;
    handle subscriber_;
};

}  // namespace

std::unique_ptr<dds_writer> make_writer(dds_entity_t participant, const entity& plan, entity_events& events) {
    return std::make_unique<writer>(participant, plan, entity_qos(plan.qos).get(), events);
}

std::unique_ptr<dds_reader> make_reader(dds_entity_t participant, const entity& plan, reader_events& events) {
    return std::make_unique<reader>(participant, plan, entity_qos(plan.qos).get(), events);
}

}  // namespace iop::cyclone
