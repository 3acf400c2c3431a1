#pragma once

#include <dds/version.h>
#include "client/drivers/cyclone/settings.hpp"
#include "client/drivers/cyclone/types.hpp"
#include "client/drivers/runtime/binding/type_cache.hpp"

namespace iop::cyclone {

/// Cyclone refuses a participant two topics of one name that differ in QoS, so later ones take that of the first for as
/// long as one of them lives.
class topic_qos_by_name {
  public:
    std::shared_ptr<dds_qos_t> of(const entity& plan) {
        auto& known = in_use_[plan.topic];
        auto qos = known.lock();
        if (!qos) known = qos = topic_qos(topic_settings(plan));
        return qos;
    }

  private:
    std::map<std::string, std::weak_ptr<dds_qos_t>> in_use_;
};

inline bool uses_twin(const entity& plan) {
    return DDS_VERSION_MAJOR == 0 && plan.is_shape() && plan.typing.workarounds &&
           plan.qos.representation == representation_kind::xcdr1 && !plan.qos.leaves("DATA_REPRESENTATION");
}

/// An entity's own topic, because Cyclone ties a filter and a struct to the topic.
class topic {
  public:
    topic(dds_entity_t participant, const entity& plan, std::shared_ptr<dds_qos_t> qos, entity_events& events)
        : qos_(std::move(qos)),
          key_filter_(plan.key_filter),
          uses_twin_(uses_twin(plan)),
          type_(plan.model ? type_access{own_types().load(*plan.model)}
                           : type_bindings().at((uses_twin_ ? "twin::" : "") + plan.type)),
          handle_(create(participant, plan, events), "dds_create_topic") {
        if (uses_twin_)
            events.on_workaround("a @final twin of the type, because Cyclone refuses XCDR1 for @appendable");
        if (key_filter_.empty()) return;
        checked(dds_set_topic_filter_and_arg(handle_.get(), passes_filter, this), "dds_set_topic_filter_and_arg");
        events.on_workaround("a callback filter, because Cyclone has no ContentFilteredTopic");
    }

    [[nodiscard]] dds_entity_t get() const { return handle_.get(); }
    [[nodiscard]] const type_access& binding() const { return type_; }
    [[nodiscard]] const dds_topic_descriptor_t& descriptor() const {
        return *static_cast<const dds_topic_descriptor_t*>(type_.generated.support(1));
    }

  private:
    [[nodiscard]] dds_entity_t create(dds_entity_t participant, const entity& plan, entity_events& events) const {
        const auto& typing = plan.typing;
        const auto& own = descriptor();
        // Described as final, the twin would match no peer that describes the real, appendable type.
        const bool is_described = typing.type_information.value_or(!uses_twin_);
        const auto* own_name = uses_twin_ ? plan.type.c_str() : own.m_typename;
        const dds_topic_descriptor_t adjusted{own.m_size,
                                              own.m_align,
                                              is_described ? own.m_flagset : own.m_flagset & ~DDS_TOPIC_XTYPES_METADATA,
                                              own.m_nkeys,
                                              typing.type_name.empty() ? own_name : typing.type_name.c_str(),
                                              own.m_keys,
                                              own.m_nops,
                                              own.m_ops,
                                              own.m_meta,
                                              own.type_information,
                                              own.type_mapping,
                                              own.restrict_data_representation};
        const auto listener = new_listener(&events);
        dds_lset_inconsistent_topic(listener.get(), on_inconsistent);
        return dds_create_topic(participant, &adjusted, plan.topic.c_str(), qos_.get(), listener.get());
    }

    static void on_inconsistent(dds_entity_t, dds_inconsistent_topic_status_t status, void* events) {
        static_cast<entity_events*>(events)->on_status(event_kind::inconsistent_topic, status.total_count_change);
    }

    static bool passes_filter(const void* data, void* argument) {
        const auto& self = *static_cast<const topic*>(argument);
        return self.binding().load(data).key == self.key_filter_;
    }

    std::shared_ptr<dds_qos_t> qos_;
    std::string key_filter_;
    bool uses_twin_;
    type_access type_;
    handle handle_;
};

}  // namespace iop::cyclone
