#include "circuits/exploring/generating/drafting.hpp"

#include <algorithm>
#include <set>

#include "circuits/exploring/generating/random_types.hpp"
#include "circuits/exploring/generating/settings.hpp"
#include "circuits/language/attributes.hpp"
#include "circuits/model/own_types.hpp"
#include "circuits/model/script.hpp"
#include "circuits/types/assignability.hpp"
#include "circuits/types/values/value_fitting.hpp"
#include "circuits/types/values/value_json.hpp"
#include "circuits/types/values/value_making.hpp"

namespace iop {
namespace {

/// Under which two versions of a type meet.
constexpr auto common_type_name = "Evolving";
constexpr std::size_t longest_values = 4000;

/// Each action as often as it should be drawn. One that is not named here is drawn too.
std::vector<action::any> action_deck(bool is_alone) {
    const std::map<std::string_view, int> weights{{"write", 22}, {"dispose", 5}, {"unregister", 5}, {"set", 3},
                                                  {"create", 6}, {"delete", 2},  {"stall", 2},      {"mark", 0}};
    std::vector<action::any> deck;
    for_each_alternative<action::any>([&](const auto& each) {
        if (each.facts.group == action::of_role || (each.facts.affects_process && !is_alone)) return;
        const auto usual = each.facts.affects_process ? 2 : 1;
        deck.insert(deck.end(), weights.contains(each.name) ? weights.at(each.name) : usual, each);
    });
    return deck;
}

/// Without the key members, which follow from the name of the key.
std::string random_values(const type_pair& types, dice& luck) {
    using enum value_flavour;
    const bool must_fit_both = types.read.name != types.written.name && !why_unassignable(types.read, types.written);
    const auto common =
        must_fit_both ? narrowed_to(without_modules(types.written), without_modules(types.read)) : types.written;
    const auto flavour =
        luck.among<value_flavour>({random, random, random, empty, lowest, highest, odd_reals, absent, full});
    const auto made = make_values(common, flavour, luck.any());
    auto values = parse_json(made.text);
    for (const auto* each : common.keys_of(common.root())) values.erase(each->name);
    return values.empty() || made.text.size() > longest_values ? "" : dump_json(values);
}

class script_drafter {
  public:
    script_drafter(draft& target, const draft_order& wanted, dice& luck)
        : target_(target), wanted_(wanted), luck_(luck) {
        // A string of 8 characters or more no longer fits where a key hash does.
        keys_ = luck.among<std::vector<std::string>>(
            {{"1"}, {"1", "2"}, {"1", "2"}, {"1", "2", "3"}, {"1234567890", "1234567891"}, {"1", "1234567890"}});
        for (const auto& each : target.endpoints) {
            if (luck.chance(each.is_writer() ? 10 : 25)) absent_.insert(each.spec.id);
        }
    }

    void draft_steps() {
        static const std::array decks{action_deck(false), action_deck(true)};
        if (absent_.empty() && luck_.chance(85)) target_.add({.primes = true});
        for (const auto* each : choices(entity_kind::reader, false)) {
            if (luck_.chance(35)) then(*each, action::stall{});
        }
        for (auto left = luck_.below(10) + 1; left > 0; --left) draw(luck_.among(decks.at(wanted_.is_alone ? 1 : 0)));
        conclude();
    }

  private:
    [[nodiscard]] std::vector<const endpoint*> choices(std::optional<entity_kind> kind, bool is_absent) const {
        std::vector<const endpoint*> found;
        for (const auto& each : target_.endpoints) {
            if (kind.value_or(each.spec.kind) == each.spec.kind && absent_.contains(each.spec.id) == is_absent)
                found.push_back(&each);
        }
        return found;
    }

    void then(const endpoint& performer, action::any action) { target_.add({{std::move(action), performer.spec.id}}); }

    void draw(action::any action) {
        const step order{action};
        const auto able = choices(order.facts().performer, order.is<action::create>());
        if (able.empty()) return;
        const auto& performer = *luck_.among(able);
        std::visit([&](auto& held) { fill(held, performer); }, action);
        then(performer, std::move(action));
        follow_up(step(target_.steps.back().content.base), performer);
    }

    /// By the names of its members, so that a new step gets its share.
    template <class Action>
    void fill(Action& held, const endpoint& performer) {
        if constexpr (requires { held.key; }) held.key = luck_.among(keys_);
        if constexpr (requires { held.lasts; }) held.lasts = 100ms;
        if constexpr (requires { held.what; })
            held.what =
                performer.is_writer() ? luck_.among<aim>({aim::sample, aim::sample, aim::heartbeat}) : aim::acknack;
        if constexpr (requires { held.network; })
            held.network = luck_.among<std::string>({"reorder=30%", "duplicate=30%", "delay=10ms"});
        if constexpr (requires { held.backdate; }) {
            held.number = ++last_number_;
            if (luck_.chance(6)) held.backdate = 1h;
            if (wanted_.types != nullptr) held.values = random_values(*wanted_.types, luck_);
        }
        if constexpr (std::is_same_v<Action, action::pause>) held.time = 10ms;
        if constexpr (requires { held.changes; }) {
            while (held.changes.empty()) {
                const auto& row = qos_table().at(luck_.below(qos_table().size()));
                if (row.applies_to_a(performer.is_writer()) && row.policy != "ANY")
                    held.changes[row.name] = random_value(row, false, luck_);
            }
        }
    }

    /// What makes the effect of a step certain. The model takes out each wait that might never end.
    void follow_up(const step& order, const endpoint& performer) {
        if (order.is<action::create>()) absent_.erase(order.entity);
        if (order.is<action::create>() && !performer.is_writer() && luck_.chance(50))
            then(performer, action::await{.number = last_number_});
        if (order.is<action::delete_>()) absent_.insert(order.entity);
        if (order.is<action::kill>()) then(performer, action::respawn{});
        if (order.is<action::delete_participant>()) then(performer, action::start_participant{});
        if (order.is<action::write, action::instance_call>() && luck_.chance(60))
            then(performer, action::wait_for_acks{});
        if (!performer.is_writer() || !order.is<action::delete_, action::delete_participant, action::set>()) return;
        for (const auto* each : choices(entity_kind::reader, false)) {
            then(*each, action::await{.event = event_kind::unmatched});
            if (!order.is<action::set>())
                then(*each, action::await{.event = event_kind::no_writers, .key = keys_.front()});
        }
    }

    void conclude() {
        for (const auto* each : choices(std::nullopt, true)) {
            if (luck_.chance(85)) then(*each, action::create{});
            absent_.erase(each->spec.id);
        }
        for (const auto* each : choices(entity_kind::writer, false)) {
            if (last_number_ == 0) draw(action::write{});
            then(*each, action::wait_for_acks{});
        }
        if (std::ranges::any_of(target_.endpoints, [](auto& each) { return each.spec.qos.lifespan == short_span; }))
            then(target_.endpoints.back(), action::pause{short_span + 500ms});
        for (const auto* each : choices(entity_kind::reader, false)) {
            then(*each, action::resume{});
            then(*each, action::await{.number = last_number_});
        }
    }

    draft& target_;
    const draft_order& wanted_;
    dice& luck_;
    std::vector<std::string> keys_;
    std::set<std::string> absent_;
    std::int64_t last_number_ = 0;
};

void add_endpoints(draft& target, entity_kind kind, bool is_alone, dice& luck) {
    for (auto rank = luck.among<int>({1, 1, 1, 1, 1, 1, 2, 2, 2, 3}); rank > 0; --rank) {
        auto& added = target.endpoints.emplace_back(default_endpoint(kind, "Square", {}));
        added.spec.id += std::to_string(rank);
        if (is_alone && rank == 2 && luck.chance(50)) added.role += "-second";
    }
}

}  // namespace

void use_types(draft& target, const type_pair& types) {
    for (auto& each : target.endpoints) {
        adopt_type(each.spec, each.is_writer() ? types.written : types.read, encoding_choice::named);
        each.spec.typing.type_name = types.written.name == types.read.name ? "" : common_type_name;
    }
    for (auto& each : target.steps) {
        auto* writes = each.content.base.as<action::writing>();
        if (writes == nullptr || writes->values.empty()) continue;
        writes->values = known_part(types.written, writes->values);
        if (writes->values == "{}") writes->values.clear();
    }
}

draft random_draft(const draft_order& wanted, dice& luck) {
    draft made;
    for (const auto kind : values_of<entity_kind>()) add_endpoints(made, kind, wanted.is_alone, luck);
    if (wanted.types != nullptr) {
        use_types(made, *wanted.types);
        const auto encoding = luck.among<std::string>({"xcdr1", "xcdr2", std::string(library_default)});
        const auto& row = *std::ranges::find(qos_table(), "representation", &qos_row::name);
        for (auto& each : made.endpoints) {
            if (!wanted.types->written.root().is_ros) set_policy(row, encoding, each.spec.qos);
        }
    } else {
        const auto type = luck.among<std::string>(
            {plain_type, plain_type, plain_type, "Int32Keyed", "Int32Keyed", "Int64Keyed", "Keyless"});
        // The last is sent in fragments.
        const auto bytes = luck.chance(85) ? 0 : luck.among<std::int64_t>({1, 3, 1400, 70'000});
        for (auto& each : made.endpoints) {
            each.spec.type = type;
            if (each.is_writer() && (type == plain_type || type == "Keyless")) each.spec.bytes = bytes;
        }
    }
    vary_qos(made.endpoints, wanted.is_alone, luck);
    script_drafter(made, wanted, luck).draft_steps();
    return made;
}

}  // namespace iop
