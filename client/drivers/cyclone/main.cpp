#include <dds/version.h>
#include <fmt/format.h>

#include <fmt/ranges.h>
#include <algorithm>

#include "client/drivers/cyclone/entities.hpp"
#include "client/drivers/cyclone/iceoryx.hpp"
#include "client/drivers/cyclone/lacks.hpp"
#include "client/drivers/cyclone/profile.hpp"
#include "client/drivers/cyclone/security.hpp"
#include "client/drivers/cyclone/settings.hpp"
#include "client/drivers/cyclone/topic.hpp"
#include "client/drivers/cyclone/types.hpp"
#include "client/drivers/runtime/driver_main.hpp"

namespace iop::cyclone {
namespace {

std::string user_data_of(const dds_qos_t* qos) {
    void* bytes = nullptr;
    std::size_t size = 0;
    if (!dds_qget_userdata(qos, &bytes, &size) || bytes == nullptr) return {};
    const std::unique_ptr<void, decltype(&dds_free)> owner(bytes, dds_free);
    return {static_cast<const char*>(bytes), size};
}

class participant final : public dds_participant {
  public:
    // With a domain of our own making, Cyclone does not use CYCLONEDDS_URI.
    participant(const participant_settings& settings, discovery_events& events)
        : events_(events),
          domain_(dds_create_domain(settings.domain, domain_configuration(settings).c_str()), "dds_create_domain") {
        const auto qos = new_qos();
        dds_qset_userdata(qos.get(), settings.user_data.data(), settings.user_data.size());
        if (settings.security != nullptr) make_secure(qos.get(), *settings.security);
        home_.participant =
            checked(dds_create_participant(settings.domain, qos.get(), nullptr), "dds_create_participant");
        checked(dds_get_guid(home_.participant, &guid_), "dds_get_guid");
        listen_to(DDS_BUILTIN_TOPIC_DCPSPARTICIPANT, on_participants);
        home_.publications = listen_to(DDS_BUILTIN_TOPIC_DCPSPUBLICATION, on_endpoints<entity_kind::writer>);
        home_.subscriptions = listen_to(DDS_BUILTIN_TOPIC_DCPSSUBSCRIPTION, on_endpoints<entity_kind::reader>);
    }

    std::unique_ptr<dds_writer> create_writer(const entity& plan, entity_events& events) override {
        return make_writer(home_, plan, events);
    }

    std::unique_ptr<dds_reader> create_reader(const entity& plan, reader_events& events) override {
        return make_reader(home_, plan, events);
    }

  private:
    dds_entity_t listen_to(dds_entity_t builtin_topic, dds_on_data_available_fn callback) {
        const auto listener = new_listener(this);
        dds_lset_data_available(listener.get(), callback);
        return checked(dds_create_reader(home_.participant, builtin_topic, nullptr, listener.get()),
                       "dds_create_reader");
    }

    /// A built-in topic also carries our own entities, and a further sample when a remote one changes its QoS.
    [[nodiscard]] bool is_new_and_remote(const dds_guid_t& owner, const dds_sample_info_t& info) const {
        return info.view_state == DDS_VST_NEW && !std::ranges::equal(owner.v, guid_.v);
    }

    static void on_participants(dds_entity_t reader, void* argument) {
        const auto& self = *static_cast<const participant*>(argument);
        take_each(reader, [&](const void* data, const dds_sample_info_t& info) {
            const auto& found = *static_cast<const dds_builtintopic_participant_t*>(data);
            if (!self.is_new_and_remote(found.key, info)) return;
            self.events_.on_participant(user_data_of(found.qos), fmt::format("{:02x}", fmt::join(found.key.v, "")));
        });
    }

    template <entity_kind Kind>
    static void on_endpoints(dds_entity_t reader, void* argument) {
        const auto& self = *static_cast<const participant*>(argument);
        take_each(reader, [&](const void* data, const dds_sample_info_t& info) {
            const auto& found = *static_cast<const dds_builtintopic_endpoint_t*>(data);
            if (self.is_new_and_remote(found.participant_key, info)) self.events_.on_endpoint(Kind, found.topic_name);
        });
    }

    discovery_events& events_;
    entity_home home_;
    dds_guid_t guid_{};
    handle domain_;
};

class library final : public dds_library {
  public:
    library() { keep_logged_errors(); }

    [[nodiscard]] client_info describe() const override {
        client_info about{.implementation = "cyclone",
                          .version = DDS_VERSION,
                          .features = known_features,
                          .lacks = lacks_in(DDS_VERSION, lacks())};
        announce_settings(changed_settings(), about);
        review_profile(about);
        return about;
    }

    [[nodiscard]] std::vector<std::string> type_names() const override {
        std::vector<std::string> names;
        for (const auto& [name, binding] : type_bindings()) names.push_back(name);
        return names;
    }

    void prepare(const role& plan) override {
        std::size_t largest_sample = 0;
        for (const auto& each : plan.entities) {
            const auto has_real_type = [&](const entity& other) {
                return other.topic == each.topic && other.domain == each.domain && other.is_shape() &&
                       !uses_twin(other);
            };
            if (uses_twin(each) && std::ranges::any_of(plan.entities, has_real_type))
                throw role_declined(
                    "Cyclone has XCDR1 for final types alone, and the driver's twin of the type cannot share a topic "
                    "with it");
            if (DDS_VERSION_MAJOR == 0 && each.traffic.loans && !each.traffic.shared_memory)
                throw role_declined("Cyclone 0.10 lends buffers only for its shared memory; give SHM=on");
            if (!each.traffic.shared_memory) continue;
            if (DDS_VERSION_MAJOR == 0 && each.qos.history == history_kind::keep_all)
                throw role_declined("Cyclone 0.10 has shared memory only for a keep-last history; give KEEP_ALL=off");
            const auto* descriptor = type_bindings().at(each.type).generated.support(1);
            largest_sample =
                std::max<std::size_t>(largest_sample, static_cast<const dds_topic_descriptor_t*>(descriptor)->m_size);
        }
        try {
            if (plan.shares_memory()) join_iceoryx(plan.circuit, largest_sample);
        } catch (const std::runtime_error& cause) {
            throw role_declined(std::string("Cyclone's shared memory needs a private iceoryx daemon: ") + cause.what());
        }
    }

    type_cache* own_types() override { return &cyclone::own_types(); }

    std::unique_ptr<dds_participant> create_participant(const participant_settings& settings,
                                                        discovery_events& events) override {
        // Those of an earlier role explain nothing about this one.
        take_logged_errors();
        return std::make_unique<participant>(settings, events);
    }
};

std::unique_ptr<dds_library> open_library() { return std::make_unique<library>(); }

}  // namespace
}  // namespace iop::cyclone

int main(int argc, char** argv) { iop::run_driver({argv, argv + argc}, iop::cyclone::open_library); }
