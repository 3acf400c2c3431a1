#pragma once

#include <map>
#include "circuits/model/evidence/observation.hpp"
#include "support/text/alternatives.hpp"

namespace iop {

constexpr std::int64_t max_step_count = 1'000'000;
/// The number of the samples that a writer sends until its readers are known to hear it.
constexpr std::int64_t primer_number = -1;

IOP_ENUM(entity_kind, writer, reader)

/// What a `drop` step aims at: the datagrams that carry it, for an application's writer or for discovery.
IOP_ENUM(aim, sample, last_sample, fragment, heartbeat, acknack, discovery)

IOP_ENUM(direction_kind, both, outgoing, incoming)

struct step_facts {
    enum class group_kind {
        /// Every driver has it.
        basic,
        /// A driver may lack it.
        further,
        /// So may it this: one call into a DDS writer's library.
        call,
        /// Suite files cannot name it. It acts on the whole role, or on all its metered entities.
        of_role,
        /// The client does it to the link of the entity's process. No driver gets it, nor those of the next group.
        link,
        /// The client does it to that process.
        signal
    };

    group_kind group = group_kind::basic;
    /// The kind of entity that alone can perform it, if there is one.
    std::optional<entity_kind> performer;
    /// Whether it concerns more than its entity, so that its case needs processes of its own.
    bool affects_process = false;
    /// The revision of `features.hpp` that brought it.
    int since = 1;
};

/// Each step, as `docs/drivers.md` defines it. Its members are those of the protocol, and the attributes of its
/// element. A `time` is how long a wait may go without progress.
namespace action {

using enum step_facts::group_kind;
using enum entity_kind;

struct writing {
    static constexpr step_facts facts{basic, writer};
    std::int64_t count = 1;
    std::string key;
    /// Of every sample. Unset counts up from 1.
    std::optional<std::int64_t> number;
    /// Unset in a case is the run's write period, and in a role is no pause.
    std::optional<duration> period;
    /// The source timestamp lies this far in the past. Unset leaves it to the library.
    std::optional<duration> backdate;
    /// For a user's type: members in place of the writer's own `values`.
    std::string values;
    /// For shapes: each turn writes its number to this many keys.
    std::int64_t instances = 1;

    /// `key`, and then `key` with 1, 2 and so on after it.
    [[nodiscard]] std::vector<std::string> keys() const;
};

struct writer_call {
    static constexpr step_facts facts{call, writer};
};

struct instance_call : writer_call {
    std::string key;
};

struct assertion : writer_call {
    std::int64_t count = 1;
    duration period{};
};

struct metering {
    static constexpr step_facts facts{of_role};
};

struct join {
    static constexpr step_facts facts{of_role};
    duration time{};
    IOP_ALTERNATIVE(join, time)
};
struct compile {
    static constexpr step_facts facts{of_role, {}, false, 3};
    IOP_ALTERNATIVE(compile, )
};
struct create {
    static constexpr step_facts facts{basic};
    IOP_ALTERNATIVE(create, )
};
struct write : writing {
    bool until_failure = false;
    IOP_ALTERNATIVE(write, count, key, number, period, backdate, until_failure, values, instances)
};
struct stream : writing {
    /// If set, so many turns in a row are one coherent set.
    std::optional<std::int64_t> in_sets_of;
    IOP_ALTERNATIVE(stream, count, key, number, period, backdate, values, instances, in_sets_of)
};
struct stop {
    static constexpr step_facts facts{basic, writer};
    IOP_ALTERNATIVE(stop, )
};
struct take {
    static constexpr step_facts facts{basic, reader};
    IOP_ALTERNATIVE(take, )
};
struct mark {
    static constexpr step_facts facts{basic};
    IOP_ALTERNATIVE(mark, )
};
struct pause {
    static constexpr step_facts facts{basic, {}, true};
    duration time{};
    IOP_ALTERNATIVE(pause, time)
};

struct stall {
    static constexpr step_facts facts{further, reader};
    IOP_ALTERNATIVE(stall, )
};
struct resume {
    static constexpr step_facts facts{further, reader};
    IOP_ALTERNATIVE(resume, )
};
struct delete_ {
    static constexpr step_facts facts{further};
    IOP_ALTERNATIVE(delete_, )
};
struct kill {
    static constexpr step_facts facts{further, {}, true};
    IOP_ALTERNATIVE(kill, )
};

/// Planning makes a new role of what follows it, so no driver gets it.
struct respawn {
    static constexpr step_facts facts{basic, {}, true};
    IOP_ALTERNATIVE(respawn, )
};

struct participant_call {
    static constexpr step_facts facts{further, {}, true, 4};
};

struct start_participant : participant_call {
    IOP_ALTERNATIVE(start_participant, )
};

struct delete_participant : participant_call {
    IOP_ALTERNATIVE(delete_participant, )
};

struct set {
    static constexpr step_facts facts{further, {}, false, 4};
    /// The new values, by their names in the QoS table.
    std::map<std::string, std::string> changes;
    IOP_ALTERNATIVE(set, changes)
};

struct set_filter {
    static constexpr step_facts facts{further, reader, false, 4};
    std::vector<std::string> parameters;
    IOP_ALTERNATIVE(set_filter, parameters)
};

struct link_call {
    static constexpr step_facts facts{link, {}, true};
};

struct impair : link_call {
    /// As `parse_impairment` takes it.
    std::string network;
    IOP_ALTERNATIVE(impair, network)
};

struct cut : link_call {
    direction_kind direction = direction_kind::both;
    /// If set, the step takes this long and then ends the outage.
    std::optional<duration> lasts;
    IOP_ALTERNATIVE(cut, direction, lasts)
};

struct drop : link_call {
    aim what = aim::sample;
    /// Counted from this step on.
    std::int64_t nth = 1;
    /// Unset is one, or for discovery all.
    std::optional<std::int64_t> times;
    IOP_ALTERNATIVE(drop, what, nth, times)
};

struct tamper : link_call {
    static constexpr step_facts facts{link, writer, true, 7};
    /// Of the datagrams with a new sample, counted from this step on.
    std::int64_t nth = 1;
    IOP_ALTERNATIVE(tamper, nth)
};

struct mend : link_call {
    IOP_ALTERNATIVE(mend, )
};

struct freeze {
    static constexpr step_facts facts{signal, {}, true};
    std::optional<duration> lasts;
    IOP_ALTERNATIVE(freeze, lasts)
};

struct thaw {
    static constexpr step_facts facts{signal, {}, true};
    IOP_ALTERNATIVE(thaw, )
};

struct wait_for_acks : writer_call {
    duration time{};
    IOP_ALTERNATIVE(wait_for_acks, time)
};
struct dispose : instance_call {
    IOP_ALTERNATIVE(dispose, key)
};
struct unregister : instance_call {
    IOP_ALTERNATIVE(unregister, key)
};
struct register_ : instance_call {
    static constexpr step_facts facts{call, writer, false, 4};
    IOP_ALTERNATIVE(register_, key)
};

struct assert_liveliness : assertion {
    IOP_ALTERNATIVE(assert_liveliness, count, period)
};
struct assert_participant : assertion {
    static constexpr step_facts facts{call, writer, true};
    IOP_ALTERNATIVE(assert_participant, count, period)
};
struct begin_coherent : writer_call {
    IOP_ALTERNATIVE(begin_coherent, )
};
struct end_coherent : writer_call {
    IOP_ALTERNATIVE(end_coherent, )
};

struct halt : metering {
    duration time{};
    IOP_ALTERNATIVE(halt, time)
};
struct restart : metering {
    IOP_ALTERNATIVE(restart, )
};
struct measure : metering {
    IOP_ALTERNATIVE(measure, )
};
struct conclude : metering {
    IOP_ALTERNATIVE(conclude, )
};
struct send_raw : metering {
    IOP_ALTERNATIVE(send_raw, )
};

struct await {
    static constexpr step_facts facts{basic};
    event_kind event = event_kind::sample;
    std::int64_t count = 1;
    /// Where set, only observations with this key or number count.
    std::string key;
    std::optional<std::int64_t> number;
    duration time{};
    IOP_ALTERNATIVE(await, event, count, key, number, time)

    /// Without a `number`, a primer counts only `with_primers`.
    [[nodiscard]] bool counts(const observation& seen, bool with_primers = false) const;
};

struct pump : metering {
    std::optional<std::int64_t> number;
    duration period{};
    IOP_ALTERNATIVE(pump, number, period)
};

struct burst : metering {
    std::int64_t count = 1;
    std::optional<std::int64_t> number;
    duration period{};
    /// What the coordinator allows it beyond its periods.
    duration time{};
    IOP_ALTERNATIVE(burst, count, number, period, time)
};

struct collect : metering {
    std::int64_t count = 1;
    std::optional<std::int64_t> number;
    duration time{};
    IOP_ALTERNATIVE(collect, count, number, time)
};

using any =
    std::variant<join, compile, create, write, stream, stop, take, mark, await, pause, stall, resume, delete_, kill,
                 pump, halt, burst, collect, restart, measure, conclude, send_raw, wait_for_acks, dispose, unregister,
                 assert_liveliness, assert_participant, begin_coherent, end_coherent, register_, set, set_filter,
                 respawn, start_participant, delete_participant, impair, cut, drop, mend, freeze, thaw, tamper>;

}  // namespace action

struct step {
    action::any action;
    std::string entity;
    /// The round goes on when this step's wait runs out, or the library refuses its entity.
    bool optional = false;

    /// Null unless it is that action, or one with that base.
    template <class Action>
    [[nodiscard]] const Action* as() const {
        return find_alternative<Action>(action);
    }
    template <class Action>
    [[nodiscard]] Action* as() {
        return const_cast<Action*>(find_alternative<Action>(action));
    }
    template <class... Actions>
    [[nodiscard]] bool is() const {
        return ((as<Actions>() != nullptr) || ...);
    }

    [[nodiscard]] std::string name() const;
    [[nodiscard]] const step_facts& facts() const;
    [[nodiscard]] bool is_for_client() const {
        return facts().group == action::link || facts().group == action::signal;
    }
    /// Whether its entity only says which process or participant is meant, and so need not exist.
    [[nodiscard]] bool is_about_process() const {
        return is_for_client() || is<action::pause, action::kill, action::respawn, action::participant_call>();
    }
    /// The one that it writes, ends or awaits. Empty for a step that has none.
    [[nodiscard]] std::string key() const;
    /// What a driver may lack about it: its name, or that of an attribute. Empty for what every driver has.
    [[nodiscard]] std::vector<std::string> features() const;
    /// How long its own periods and its `time` add up to.
    [[nodiscard]] duration length() const;

    IOP_MEMBERS(step, action, entity, optional)
};

/// Throws `input_error` unless `performer` can perform it, and its numbers and times are in range.
void validate(const step& candidate, entity_kind performer);
void validate_step_time(duration length);

void validate_filter_parameters(const std::vector<std::string>& parameters);

}  // namespace iop
