#include "client/drivers/fastdds/entities.hpp"

#include <algorithm>
#include <atomic>
#include <cstdio>
#include <fastdds/dds/publisher/DataWriter.hpp>
#include <fastdds/dds/publisher/DataWriterListener.hpp>
#include <fastdds/dds/publisher/Publisher.hpp>
#include <fastdds/dds/subscriber/DataReader.hpp>
#include <fastdds/dds/subscriber/DataReaderListener.hpp>
#include <fastdds/dds/subscriber/SampleInfo.hpp>
#include <fastdds/dds/subscriber/Subscriber.hpp>
#include <fastdds/dds/topic/ContentFilteredTopic.hpp>
#include <sstream>
#include <utility>

#include "circuits/model/own_configuration.hpp"
#include "circuits/model/settings/policies.hpp"
#include "client/drivers/fastdds/errors.hpp"
#include "client/drivers/fastdds/settings.hpp"
#include "client/drivers/fastdds/types.hpp"

namespace iop::fastdds {
namespace {

/// The SQLite file without which Fast DDS creates no TRANSIENT writer or reader. It is in the working folder.
class persistence_file {
  public:
    persistence_file() = default;
    persistence_file(const persistence_file&) = delete;
    persistence_file& operator=(const persistence_file&) = delete;
    ~persistence_file() {
        if (!name_.empty()) std::remove(name_.c_str());
    }

    /// Returns `qos`, with the properties that name the file if its durability needs one.
    template <class EntityQos>
    EntityQos attach_to(EntityQos qos, const dds::DomainParticipant& participant) {
        if (qos.durability().kind < dds::TRANSIENT_DURABILITY_QOS) return qos;
        // The range keeps these apart from the ids of real entities.
        static std::uint32_t next_id = 0x7f000000;
        const rtps::GUID_t guid(participant.guid().guidPrefix, next_id++);
        std::ostringstream guid_text;
        guid_text << guid;
        name_ = "transient-" + guid_text.str() + ".sqlite";
        std::remove(name_.c_str());
        auto& properties = qos.properties().properties();
        properties.emplace_back("dds.persistence.plugin", "builtin.SQLITE3");
        properties.emplace_back("dds.persistence.sqlite3.filename", name_);
        properties.emplace_back("dds.persistence.guid", guid_text.str());
        return qos;
    }

  private:
    std::string name_;
};

/// One instance of an entity's generated class, used again for every sample.
class sample_buffer {
  public:
    sample_buffer(const entity& plan, dds::TypeSupport type)
        : access_(plan, access_to(plan)),
          type_(std::move(type)),
          data_(type_.create_data()),
          takes_fresh_samples_(plan.vendor.fresh_samples) {}
    sample_buffer(const sample_buffer&) = delete;
    sample_buffer& operator=(const sample_buffer&) = delete;
    ~sample_buffer() { type_.delete_data(data_); }

    void* data() { return data_; }
    void* data_to_take_into() {
        if (takes_fresh_samples_) renew();
        return data_;
    }
    void renew() { type_.delete_data(std::exchange(data_, type_.create_data())); }
    void prepare() { access_.prepare(data_); }
    void store(const sample& value) {
        if (access_.needs_fresh_samples()) renew();
        access_.store(value, data_);
    }
    void store_in(void* loan, const sample& value) const { access_.store(value, loan); }
    sample load(const dds::SampleInfo& info) {
        return access_.load(data_, true, std::chrono::nanoseconds(info.source_timestamp.to_ns()));
    }

  private:
    sample_access access_;
    dds::TypeSupport type_;
    void* data_;
    bool takes_fresh_samples_;
};

/// The incompatible-QoS status has only a running total for each policy.
class policy_totals {
  public:
    std::vector<policy_id> risen_in(const dds::IncompatibleQosStatus& status) {
        const std::scoped_lock lock(mutex_);
        std::vector<policy_id> risen;
        for (const auto& policy : status.policies) {
            if (policy.count == 0) continue;
            auto& total = totals_[policy.policy_id];
            if (policy.count > std::exchange(total, policy.count)) risen.push_back(policy_named_by(policy.policy_id));
        }
        return risen;
    }

  private:
    std::mutex mutex_;
    std::map<dds::QosPolicyId_t, std::uint32_t> totals_;
};

/// Deletes a publisher or subscriber with its entity. No listener runs after that.
struct group_deleter {
    dds::DomainParticipant* participant;

    void operator()(dds::Publisher* publisher) const {
        publisher->delete_contained_entities();
        participant->delete_publisher(publisher);
    }
    void operator()(dds::Subscriber* subscriber) const {
        subscriber->delete_contained_entities();
        participant->delete_subscriber(subscriber);
    }
};

constexpr std::string_view unknown_instance = "an unknown instance";

std::optional<std::string> failure_of(const return_code& result) {
    if (is_ok(result)) return std::nullopt;
    return is_timeout(result) ? "timeout" : describe(result);
}

std::optional<guid_bytes> guid_in(const dds::InstanceHandle_t& handle) {
    const auto guid = rtps::iHandle2GUID(handle);
    if (guid == rtps::c_Guid_Unknown) return std::nullopt;
    guid_bytes bytes{};
    std::ranges::copy(guid.entityId.value, std::ranges::copy(guid.guidPrefix.value, bytes.begin()).out);
    return bytes;
}

instance_state state_of(const dds::SampleInfo& info) {
    if (info.instance_state == dds::ALIVE_INSTANCE_STATE) return instance_state::alive;
    return info.instance_state == dds::NOT_ALIVE_DISPOSED_INSTANCE_STATE ? instance_state::disposed
                                                                         : instance_state::no_writers;
}

/// PARTITION and PRESENTATION are a publisher's or subscriber's. `fresh` has them as they are wanted.
std::optional<std::string> change_group(auto& group, const auto& fresh, const qos_settings& wanted) {
    if (wanted.leaves("PARTITION") && wanted.leaves("PRESENTATION")) return std::nullopt;
    auto qos = group.get_qos();
    if (!wanted.leaves("PARTITION")) qos.partition() = fresh.partition();
    if (!wanted.leaves("PRESENTATION")) qos.presentation() = fresh.presentation();
    return failure_of(group.set_qos(qos));
}

bool changes_only_group(const qos_settings& wanted) {
    return std::ranges::all_of(untouched_qos().library_defaults, [&](const std::string& policy) {
        return wanted.leaves(policy) || policy == "PARTITION" || policy == "PRESENTATION";
    });
}

class writer final : public dds_writer, private dds::DataWriterListener {
  public:
    writer(dds::DomainParticipant& participant, shared_topic& topic, const entity& plan, entity_events& events)
        : events_(events),
          participant_(participant),
          uses_loans_(plan.traffic.loans),
          clears_history_(heartbeats_race_with_deletion && !plan.vendor.stock && !own_profile()),
          topic_status_(topic.tell(events)),
          buffer_(plan, participant.find_type(topic.get().get_type_name())),
          publisher_(checked("create_publisher", [&] { return participant.create_publisher(publisher_qos(plan.qos)); }),
                     group_deleter{&participant}) {
        buffer_.prepare();
        auto qos = file_.attach_to(writer_qos(plan.qos, publisher_->get_default_datawriter_qos()), participant);
        if (!plan.vendor.stock) hasten_heartbeats(qos);
        if (plan.traffic.shared_memory && uses_loans_) qos.data_sharing().automatic();
        if (plan.traffic.metered) enlarge_pool(qos);
        writer_ = checked("create_datawriter", [&] { return publisher_->create_datawriter(&topic.get(), qos, this); });
    }

    ~writer() override {
        if (clears_history_ && !is_ok(writer_->wait_for_acknowledgments(to_fastdds(0s))))
            writer_->clear_history(nullptr);
    }

    void forgo_precautions() override { clears_history_ = false; }

    [[nodiscard]] std::optional<guid_bytes> guid() const override { return guid_in(writer_->get_instance_handle()); }
    [[nodiscard]] std::optional<qos_settings> actual_qos() const override { return qos_in(writer_->get_qos()); }

    std::optional<std::string> change_qos(const qos_settings& wanted) override {
        if (auto refusal = change_group(*publisher_, publisher_qos(wanted), wanted);
            refusal || changes_only_group(wanted))
            return refusal;
        return failure_of(writer_->set_qos(writer_qos(wanted, writer_->get_qos())));
    }

    std::optional<std::string> write(const sample& value) override {
        if (uses_loans_) return write_loaned(value);
        buffer_.store(value);
        if (!value.timestamp) return failure_of(writer_->write(buffer_.data(), dds::HANDLE_NIL));
        const time_span stamp(static_cast<std::int32_t>(*value.timestamp / 1s),
                              static_cast<std::uint32_t>((*value.timestamp % 1s).count()));
        return failure_of(writer_->write_w_timestamp(buffer_.data(), dds::HANDLE_NIL, stamp));
    }

    std::optional<std::string> call(const step& order) override {
        if (const auto* wait = order.as<action::wait_for_acks>())
            return failure_of(writer_->wait_for_acknowledgments(to_fastdds(wait->time)));
        if (const auto* ending = order.as<action::instance_call>()) buffer_.store({.key = ending->key});
        if (order.is<action::register_>())
            return writer_->register_instance(buffer_.data()) == dds::HANDLE_NIL
                       ? std::optional<std::string>("no handle")
                       : std::nullopt;
        if (order.is<action::dispose>()) return failure_of(writer_->dispose(buffer_.data(), dds::HANDLE_NIL));
        if (order.is<action::unregister>())
            return failure_of(writer_->unregister_instance(buffer_.data(), dds::HANDLE_NIL));
        if (order.is<action::assert_liveliness>()) return failure_of(writer_->assert_liveliness());
        if (order.is<action::assert_participant>()) return failure_of(participant_.assert_liveliness());
        if (order.is<action::begin_coherent>()) return failure_of(publisher_->begin_coherent_changes());
        if (order.is<action::end_coherent>()) return failure_of(publisher_->end_coherent_changes());
        throw std::logic_error("the driver has no call for " + order.name());
    }

  private:
    std::optional<std::string> write_loaned(const sample& value) {
        void* loan = nullptr;
        if (auto failure = failure_of(writer_->loan_sample(loan))) return "loan_sample: " + *failure;
        buffer_.store_in(loan, value);
        return failure_of(writer_->write(loan, dds::HANDLE_NIL));
    }

    void on_publication_matched(dds::DataWriter*, const dds::PublicationMatchedStatus& status) override {
        events_.on_match_change(status.total_count_change, status.current_count_change,
                                guid_in(status.last_subscription_handle));
    }

    void on_offered_incompatible_qos(dds::DataWriter*, const dds::OfferedIncompatibleQosStatus& status) override {
        events_.on_incompatible(static_cast<int>(status.total_count_change), policies_.risen_in(status));
    }

    void on_offered_deadline_missed(dds::DataWriter*, const dds::OfferedDeadlineMissedStatus& status) override {
        events_.on_status(event_kind::deadline_missed, static_cast<int>(status.total_count_change));
    }

    void on_liveliness_lost(dds::DataWriter*, const dds::LivelinessLostStatus& status) override {
        events_.on_status(event_kind::liveliness_lost, status.total_count_change);
    }

    entity_events& events_;
    dds::DomainParticipant& participant_;
    bool uses_loans_;
    bool clears_history_;
    shared_topic::subscription topic_status_;
    sample_buffer buffer_;
    policy_totals policies_;
    persistence_file file_;
    dds::DataWriter* writer_ = nullptr;
    std::unique_ptr<dds::Publisher, group_deleter> publisher_;
};

class reader final : public dds_reader, private dds::DataReaderListener {
  public:
    reader(dds::DomainParticipant& participant, shared_topic& topic, dds::TopicDescription& view, const entity& plan,
           reader_events& events)
        : events_(events),
          is_metered_(plan.traffic.metered),
          filter_(dynamic_cast<dds::ContentFilteredTopic*>(&view)),
          topic_status_(topic.tell(events)),
          buffer_(plan, participant.find_type(view.get_type_name())),
          subscriber_(
              checked("create_subscriber", [&] { return participant.create_subscriber(subscriber_qos(plan.qos)); }),
              group_deleter{&participant}) {
        auto qos = file_.attach_to(reader_qos(plan.qos, subscriber_->get_default_datareader_qos()), participant);
        apply_type_settings(plan.typing, qos);
        if (plan.traffic.quick_acks) response_delay_of(qos) = to_fastdds(0s);
        if (plan.traffic.shared_memory) qos.data_sharing().automatic();
        reader_ = checked("create_datareader", [&] { return subscriber_->create_datareader(&view, qos, this); });
    }

    [[nodiscard]] std::optional<guid_bytes> guid() const override {
        return guid_in(reader_.load()->get_instance_handle());
    }

    [[nodiscard]] std::optional<qos_settings> actual_qos() const override { return qos_in(reader_.load()->get_qos()); }

    std::optional<std::string> change_qos(const qos_settings& wanted) override {
        if (auto refusal = change_group(*subscriber_, subscriber_qos(wanted), wanted);
            refusal || changes_only_group(wanted))
            return refusal;
        return failure_of(reader_.load()->set_qos(reader_qos(wanted, reader_.load()->get_qos())));
    }

    std::optional<std::string> set_filter_parameters(const std::vector<std::string>& parameters) override {
        if (filter_ == nullptr) throw input_error("a reader without a filter has no parameters to set");
        return failure_of(filter_->set_expression_parameters(parameters));
    }

    void take(const sample_sink& sink) override {
        dds::SampleInfo info;
        for (;;) {
            const auto result = reader_.load()->take_next_sample(buffer_.data_to_take_into(), &info);
            if (is_no_data(result)) return;
            if (!is_ok(result)) throw library_error("take_next_sample: " + describe(result));
            pass_on(info, sink);
        }
    }

  private:
    // Fast DDS has no get_key_value, so a sample without data is traced through its instance's earlier samples.
    void pass_on(const dds::SampleInfo& info, const sample_sink& sink) {
        auto taken = info.valid_data ? buffer_.load(info) : sample{.has_data = false};
        auto& known = keys_[info.instance_handle];
        if (info.valid_data && known.empty()) known = taken.key;
        if (!info.valid_data) taken.key = known.empty() ? unknown_instance : known;
        taken.state = state_of(info);
        if (!is_metered_) taken.source = guid_in(info.publication_handle);
        sink(taken);
    }

    void on_sample_lost(dds::DataReader*, const dds::SampleLostStatus& status) override {
        events_.on_status(event_kind::sample_lost, status.total_count_change);
    }

    void on_sample_rejected(dds::DataReader*, const dds::SampleRejectedStatus& status) override {
        events_.on_status(event_kind::sample_rejected, static_cast<int>(status.total_count_change));
    }

    void on_liveliness_changed(dds::DataReader*, const dds::LivelinessChangedStatus& status) override {
        events_.on_status(event_kind::alive, status.alive_count_change);
        events_.on_status(event_kind::not_alive, status.not_alive_count_change);
    }

    void on_data_available(dds::DataReader* source) override {
        // Data can come before `create_datareader` returns.
        reader_ = source;
        events_.on_data_available(*this);
    }

    void on_subscription_matched(dds::DataReader*, const dds::SubscriptionMatchedStatus& status) override {
        events_.on_match_change(status.total_count_change, status.current_count_change,
                                guid_in(status.last_publication_handle));
    }

    void on_requested_incompatible_qos(dds::DataReader*, const dds::RequestedIncompatibleQosStatus& status) override {
        events_.on_incompatible(static_cast<int>(status.total_count_change), policies_.risen_in(status));
    }

    void on_requested_deadline_missed(dds::DataReader*, const dds::RequestedDeadlineMissedStatus& status) override {
        events_.on_status(event_kind::deadline_missed, static_cast<int>(status.total_count_change));
    }

    reader_events& events_;
    bool is_metered_;
    dds::ContentFilteredTopic* filter_;
    shared_topic::subscription topic_status_;
    std::map<dds::InstanceHandle_t, std::string> keys_;
    sample_buffer buffer_;
    policy_totals policies_;
    persistence_file file_;
    std::atomic<dds::DataReader*> reader_ = nullptr;
    std::unique_ptr<dds::Subscriber, group_deleter> subscriber_;
};

}  // namespace

std::unique_ptr<dds_writer> make_writer(dds::DomainParticipant& participant, shared_topic& topic, const entity& plan,
                                        entity_events& events) {
    return std::make_unique<writer>(participant, topic, plan, events);
}

std::unique_ptr<dds_reader> make_reader(dds::DomainParticipant& participant, shared_topic& topic,
                                        dds::TopicDescription& view, const entity& plan, reader_events& events) {
    return std::make_unique<reader>(participant, topic, view, plan, events);
}

}  // namespace iop::fastdds
