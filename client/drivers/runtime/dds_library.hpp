#pragma once

// What an adapter implements for one DDS library. An adapter translates and nothing more: it holds no step, no wait
// and no judgement.

#include <algorithm>
#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "circuits/model/client_info.hpp"

namespace iop {

/// The library turned down a call. The text is what it said.
class library_error : public std::runtime_error {
  public:
    using std::runtime_error::runtime_error;
};

using guid_bytes = std::array<std::uint8_t, 16>;

enum class instance_state { alive, disposed, no_writers };

/// What a sample of any type stands for. The views are valid only during the call that passes it.
struct sample {
    std::string_view key;
    std::int64_t number = 0;
    /// Empty in a type that has none.
    std::string_view payload;
    /// To a writer: the source timestamp, since 1970. Unset leaves it to the library.
    std::optional<std::chrono::nanoseconds> timestamp;
    /// From a reader: false when only the key and `state` mean something.
    bool has_data = true;
    instance_state state = instance_state::alive;
    /// The type's other members as a JSON object. To a writer, only those that its step gives.
    std::string_view values;
    /// In a benchmark's type: when it was due, in nanoseconds since 1970. Otherwise 0.
    std::int64_t due_ns = 0;
    /// From a reader that is not metered: the writer that the library names, if it does.
    std::optional<guid_bytes> source;
};

using sample_sink = std::function<void(const sample&)>;

/// A library's value for one of our kinds, given the library's values in the order of ours.
template <named_enum Kind, class... Choices>
auto translate(Kind kind, Choices... choices) {
    static_assert(sizeof...(choices) == names_of(Kind{}).size());
    return std::array{choices...}.at(static_cast<std::size_t>(kind));
}

/// The reverse of `translate`.
template <named_enum Kind, class Value, class... Choices>
Kind kind_of(Value value, Choices... choices) {
    const std::array all{choices...};
    return static_cast<Kind>(std::min<std::size_t>(std::ranges::find(all, value) - all.begin(), all.size() - 1));
}

/// What the entity's topic is created with.
inline const qos_settings& topic_settings(const entity& plan) { return plan.topic_qos ? *plan.topic_qos : plan.qos; }

/// Destroying a writer, reader or participant deletes it in the library. No event follows that.
class dds_object {
  public:
    dds_object() = default;
    dds_object(const dds_object&) = delete;
    dds_object& operator=(const dds_object&) = delete;
    virtual ~dds_object() = default;
};

class dds_endpoint : public dds_object {
  public:
    /// The one by which peers know it, if the library tells.
    [[nodiscard]] virtual std::optional<guid_bytes> guid() const { return std::nullopt; }
    /// The QoS that the library says that it has.
    [[nodiscard]] virtual std::optional<qos_settings> actual_qos() const { return std::nullopt; }
    /// Sets each policy that `wanted` does not leave, on it or on its publisher or subscriber. Returns the cause of a
    /// refusal.
    virtual std::optional<std::string> change_qos(const qos_settings& /*wanted*/) {
        throw std::logic_error("the driver cannot change QoS");
    }
};

class dds_writer : public dds_endpoint {
  public:
    /// Returns the cause of a failure: `timeout`, or the library's error. One thread calls it at a time.
    virtual std::optional<std::string> write(const sample& value) = 0;

    /// Makes the call of an `action::writer_call`, once. Returns the cause of a
    /// failure. Only `wait_for_acks` may run beside a write.
    virtual std::optional<std::string> call(const step& order) = 0;
    /// Sends what a batching writer has held back.
    virtual void flush() {}
    /// A step is about to delete it, and has to see what the library does without the driver's help.
    virtual void forgo_precautions() {}
};

class dds_reader : public dds_endpoint {
  public:
    /// Takes all that the reader holds and passes it on, in the library's order. One thread
    /// calls it at a time. Throws `library_error`.
    virtual void take(const sample_sink& sink) = 0;
    /// Returns the cause of a refusal.
    virtual std::optional<std::string> set_filter_parameters(const std::vector<std::string>& /*parameters*/) {
        throw std::logic_error("the driver has no filters");
    }
};

/// Events may come on any thread, with the library's locks held, and before the call that creates their source returns.
class entity_events {
  public:
    virtual ~entity_events() = default;
    virtual void on_workaround(std::string_view which) = 0;
    /// The two changes of a matched status, and the counterpart that changed it last, if the library tells.
    virtual void on_match_change(int total_change, int current_change, std::optional<guid_bytes> last) = 0;
    virtual void on_incompatible(int change, const std::vector<policy_id>& policies) = 0;
    /// Any other status whose count rose, such as `sample_lost` or `not_alive`.
    virtual void on_status(event_kind event, int change) = 0;
};

class reader_events : public virtual entity_events {
  public:
    virtual void on_data_available(dds_reader& reader) = 0;
};

/// Each remote participant or endpoint is announced once. The participant itself and its own endpoints never are.
class discovery_events {
  public:
    virtual ~discovery_events() = default;
    virtual void on_participant(std::string_view user_data, std::string_view guid) = 0;
    virtual void on_endpoint(entity_kind kind, std::string_view topic) = 0;
};

/// It outlives its entities, and the events outlive their source. Both functions throw `library_error`.
class dds_participant : public dds_object {
  public:
    virtual std::unique_ptr<dds_writer> create_writer(const entity& plan, entity_events& events) = 0;
    virtual std::unique_ptr<dds_reader> create_reader(const entity& plan, reader_events& events) = 0;
};

class credential_files;

struct participant_settings {
    int domain = 0;
    std::string user_data;
    network_settings network;
    /// Zero is the vendor's default.
    duration lease{};
    bool shared_memory = false;
    /// Whether one of its entities asks for `type_information`.
    bool describes_types = false;
    /// Whether one of them has that member of `vendor_settings`.
    bool stock = false;
    bool key_hashes = false;
    /// Null without security. It outlives the participant.
    const credential_files* security = nullptr;
    discovery_kind discovery = discovery_kind::peers;
};

class type_cache;

class dds_library : public dds_object {
  public:
    /// Fills `implementation`, `version`, `features`, `lacks`, `settings`, and what there is to say of a profile.
    [[nodiscard]] virtual client_info describe() const = 0;
    /// The types from `idl/` that the adapter has a binding for.
    [[nodiscard]] virtual std::vector<std::string> type_names() const = 0;
    /// Throws `library_error`.
    virtual std::unique_ptr<dds_participant> create_participant(const participant_settings& settings,
                                                                discovery_events& events) = 0;
    /// Comes before a role's participants. A role with `shared_memory` is its process's first, and no thread has
    /// started yet. Throws `role_declined`.
    virtual void prepare(const role& /*plan*/) {}
    /// Null if it has no way to compile users' types. An entity's is loaded before the entity is asked for.
    virtual type_cache* own_types() { return nullptr; }
    /// For a library that logs from a thread of its own.
    virtual void flush_log() {}
};

}  // namespace iop
