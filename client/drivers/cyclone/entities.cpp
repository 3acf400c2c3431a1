#include "client/drivers/cyclone/entities.hpp"

#include <dds/version.h>
#if DDS_VERSION_MAJOR == 0
#include <dds/ddsc/dds_loan_api.h>
#endif

#include <atomic>

#include "client/drivers/cyclone/guids.hpp"
#include "client/drivers/runtime/role_performer.hpp"

namespace iop::cyclone {
namespace {

// A writer's and a reader's statuses differ only in the names of their types. `Owner` has the `events()` to tell.

dds_instance_handle_t last_in(const dds_publication_matched_status_t& status) {
    return status.last_subscription_handle;
}
dds_instance_handle_t last_in(const dds_subscription_matched_status_t& status) {
    return status.last_publication_handle;
}

template <class Owner, class Status>
void on_matched(dds_entity_t, Status status, void* owner) {
    auto& self = *static_cast<Owner*>(owner);
    self.events().on_match_change(status.total_count_change, status.current_count_change,
                                  self.counterparts().find(last_in(status)));
}

template <class Owner, class Status>
void on_incompatible(dds_entity_t, Status status, void* owner) {
    static_cast<Owner*>(owner)->events().on_incompatible(status.total_count_change,
                                                         {policy_named_by(status.last_policy_id)});
}

template <class Owner, event_kind Event, class Status>
void on_status(dds_entity_t, Status status, void* owner) {
    static_cast<Owner*>(owner)->events().on_status(Event, status.total_count_change);
}

std::optional<std::string> failure_of(dds_return_t result) {
    if (result == DDS_RETCODE_OK) return std::nullopt;
    return result == DDS_RETCODE_TIMEOUT ? "timeout" : dds_strretcode(result);
}

instance_state state_of(const dds_sample_info_t& info) {
    if (info.instance_state == DDS_IST_ALIVE) return instance_state::alive;
    return info.instance_state == DDS_IST_NOT_ALIVE_DISPOSED ? instance_state::disposed : instance_state::no_writers;
}

/// PARTITION and PRESENTATION are the group's, and Cyclone picks for each entity the policies that are its own.
std::optional<std::string> change_qos_of(dds_entity_t endpoint, const qos_settings& wanted) {
    const bool is_of_group = !wanted.leaves("PARTITION") || !wanted.leaves("PRESENTATION");
    const auto qos = entity_qos(wanted);
    if (auto refusal = is_of_group ? failure_of(dds_set_qos(dds_get_parent(endpoint), qos.get())) : std::nullopt)
        return refusal;
    return failure_of(dds_set_qos(endpoint, qos.get()));
}

/// Cyclone would fall back to UDP without a word.
void require_shared_memory(const entity& plan, dds_entity_t endpoint) {
    if (plan.traffic.shared_memory && !dds_is_shared_memory_available(endpoint))
        throw role_declined("Cyclone has no shared memory for this type and QoS");
}

struct sample_deleter {
    const dds_topic_descriptor_t* descriptor;
    void operator()(void* data) const { dds_sample_free(data, descriptor, DDS_FREE_ALL); }
};

using sample_buffer = std::unique_ptr<void, sample_deleter>;

sample_buffer new_sample(const topic& of) {
    const auto* descriptor = &of.descriptor();
    return {dds_alloc(descriptor->m_size), sample_deleter{descriptor}};
}

class writer final : public dds_writer {
  public:
    writer(entity_home& home, const entity& plan, const dds_qos_t* qos, entity_events& events)
        : events_(events),
          counterparts_(home.subscriptions, plan),
          topic_(home.participant, plan, home.topics.of(plan), events),
          access_(plan, topic_.binding()),
          data_(new_sample(topic_)),
          uses_loans_(plan.traffic.loans),
          publisher_(dds_create_publisher(home.participant, qos, nullptr), "dds_create_publisher") {
        access_.prepare(data_.get());
        const auto listener = new_listener(this);
        dds_lset_publication_matched(listener.get(), on_matched<writer>);
        dds_lset_offered_incompatible_qos(listener.get(), on_incompatible<writer>);
        dds_lset_offered_deadline_missed(listener.get(), on_status<writer, event_kind::deadline_missed>);
        dds_lset_liveliness_lost(listener.get(), on_status<writer, event_kind::liveliness_lost>);
        writer_ = checked(dds_create_writer(publisher_.get(), topic_.get(), qos, listener.get()), "dds_create_writer");
        require_shared_memory(plan, writer_);
    }

    entity_events& events() { return events_; }
    counterpart_guids& counterparts() { return counterparts_; }
    [[nodiscard]] std::optional<guid_bytes> guid() const override { return guid_of(writer_); }
    [[nodiscard]] std::optional<qos_settings> actual_qos() const override { return qos_in(writer_); }
    std::optional<std::string> change_qos(const qos_settings& wanted) override {
        return change_qos_of(writer_, wanted);
    }

    std::optional<std::string> write(const sample& value) override {
        if (uses_loans_) return write_loaned(value);
        store(value);
        return failure_of(value.timestamp ? dds_write_ts(writer_, data_.get(), value.timestamp->count())
                                          : dds_write(writer_, data_.get()));
    }

    void flush() override { dds_write_flush(writer_); }

    std::optional<std::string> call(const step& order) override {
        if (const auto* wait = order.as<action::wait_for_acks>())
            return failure_of(dds_wait_for_acks(writer_, to_cyclone(wait->time)));
        if (const auto* ending = order.as<action::instance_call>()) store({.key = ending->key});
        if (dds_instance_handle_t instance = 0; order.is<action::register_>())
            return failure_of(dds_register_instance(writer_, &instance, data_.get()));
        if (order.is<action::dispose>()) return failure_of(dds_dispose(writer_, data_.get()));
        if (order.is<action::unregister>()) return failure_of(dds_unregister_instance(writer_, data_.get()));
        if (order.is<action::assert_liveliness>()) return failure_of(dds_assert_liveliness(writer_));
        if (order.is<action::assert_participant>())
            return failure_of(dds_assert_liveliness(dds_get_participant(writer_)));
        if (order.is<action::begin_coherent>()) return failure_of(dds_begin_coherent(publisher_.get()));
        if (order.is<action::end_coherent>()) return failure_of(dds_end_coherent(publisher_.get()));
        throw std::logic_error("the driver has no call for " + order.name());
    }

  private:
    std::optional<std::string> write_loaned(const sample& value) {
        void* loan = nullptr;
#if DDS_VERSION_MAJOR == 0
        const auto result = dds_loan_sample(writer_, &loan);
#else
        const auto result = dds_request_loan(writer_, &loan);
#endif
        if (auto failure = failure_of(result)) return "the loan: " + *failure;
        access_.store(value, loan);
        return failure_of(dds_write(writer_, loan));
    }

    void store(const sample& value) {
        if (access_.needs_fresh_samples()) data_ = new_sample(topic_);
        access_.store(value, data_.get());
    }

    entity_events& events_;
    counterpart_guids counterparts_;
    topic topic_;
    sample_access access_;
    sample_buffer data_;
    bool uses_loans_;
    dds_entity_t writer_ = 0;
    handle publisher_;
};

class reader final : public dds_reader {
  public:
    reader(entity_home& home, const entity& plan, const dds_qos_t* qos, reader_events& events)
        : events_(events),
          counterparts_(home.publications, plan),
          topic_(home.participant, plan, home.topics.of(plan), events),
          access_(plan, topic_.binding()),
          data_{new_sample(topic_), new_sample(topic_)},
          takes_fresh_samples_(plan.vendor.fresh_samples),
          subscriber_(dds_create_subscriber(home.participant, qos, nullptr), "dds_create_subscriber") {
        const auto listener = new_listener(this);
        dds_lset_subscription_matched(listener.get(), on_matched<reader>);
        dds_lset_requested_incompatible_qos(listener.get(), on_incompatible<reader>);
        dds_lset_requested_deadline_missed(listener.get(), on_status<reader, event_kind::deadline_missed>);
        dds_lset_sample_lost(listener.get(), on_status<reader, event_kind::sample_lost>);
        dds_lset_sample_rejected(listener.get(), on_status<reader, event_kind::sample_rejected>);
        dds_lset_liveliness_changed(listener.get(), on_liveliness_changed);
        dds_lset_data_available(listener.get(), on_data_available);
        reader_ = checked(dds_create_reader(subscriber_.get(), topic_.get(), qos, listener.get()), "dds_create_reader");
        require_shared_memory(plan, reader_);
    }

    entity_events& events() { return events_; }
    counterpart_guids& counterparts() { return counterparts_; }
    [[nodiscard]] std::optional<guid_bytes> guid() const override { return guid_of(reader_); }
    [[nodiscard]] std::optional<qos_settings> actual_qos() const override { return qos_in(reader_); }
    std::optional<std::string> change_qos(const qos_settings& wanted) override {
        return change_qos_of(reader_, wanted);
    }

    void take(const sample_sink& sink) override {
        const auto pass_on = [&](void* data, const dds_sample_info_t& info) {
            auto taken = access_.load(data, info.valid_data, std::chrono::nanoseconds(info.source_timestamp));
            taken.state = state_of(info);
            taken.source = counterparts_.find(info.publication_handle);
            sink(taken);
        };
        std::array<void*, 2> buffers{};
        std::array<dds_sample_info_t, buffers.size()> infos;  // dds_take fills them.
        for (auto taken = buffers.size(); taken == buffers.size();) {
            if (takes_fresh_samples_) data_ = {new_sample(topic_), new_sample(topic_)};
            buffers = {data_[0].get(), data_[1].get()};
            taken =
                checked(dds_take(reader_, buffers.data(), infos.data(), buffers.size(), buffers.size()), "dds_take");
            for (std::size_t i = 0; i < taken; ++i) pass_on(buffers.at(i), infos.at(i));
        }
    }

  private:
    static void on_liveliness_changed(dds_entity_t, dds_liveliness_changed_status_t status, void* owner) {
        auto& events = static_cast<reader*>(owner)->events_;
        events.on_status(event_kind::alive, status.alive_count_change);
        events.on_status(event_kind::not_alive, status.not_alive_count_change);
    }

    static void on_data_available(dds_entity_t source, void* owner) {
        auto& self = *static_cast<reader*>(owner);
        // Data can come before `dds_create_reader` returns.
        self.reader_ = source;
        self.events_.on_data_available(self);
    }

    reader_events& events_;
    counterpart_guids counterparts_;
    topic topic_;
    sample_access access_;
    /// A loan would be cleared after each take. With two buffers, one call shows that a lone sample was the last.
    std::array<sample_buffer, 2> data_;
    bool takes_fresh_samples_;
    std::atomic<dds_entity_t> reader_ = 0;
    handle subscriber_;
};

qos_pointer qos_of(const entity& plan) {
    auto qos = entity_qos(plan.qos);
    apply_type_settings(plan.typing, qos.get());
#if DDS_VERSION_MAJOR == 0 && DDS_VERSION_MINOR == 10 && DDS_VERSION_PATCH < 4
    // Here it is a setting of the process, which a writer takes when it is created.
    dds_write_set_batch(plan.traffic.batching);
#else
    dds_qset_writer_batching(qos.get(), plan.traffic.batching);
#endif
    return qos;
}

}  // namespace

std::unique_ptr<dds_writer> make_writer(entity_home& home, const entity& plan, entity_events& events) {
    return std::make_unique<writer>(home, plan, qos_of(plan).get(), events);
}

std::unique_ptr<dds_reader> make_reader(entity_home& home, const entity& plan, reader_events& events) {
    return std::make_unique<reader>(home, plan, qos_of(plan).get(), events);
}

}  // namespace iop::cyclone
