#include "circuits/exploring/standard/model.hpp"

#include <algorithm>
#include <utility>

#include "circuits/exploring/standard/writer_history.hpp"
#include "circuits/model/settings/policies.hpp"
#include "circuits/types/values/values.hpp"
#include "support/text/alternatives.hpp"

namespace iop::standard {
namespace {

constexpr std::size_t most_changes = 64;
/// Primers are repeated for as long as it takes.
constexpr int primers_at_most = 1000;

void require(bool holds) {
    if (!holds) throw not_covered{};
}

/// A writer or a reader, over all its lives.
struct party {
    const endpoint* declared = nullptr;
    /// With the QoS that it has now.
    entity spec;
    bool is_alive = false;
    /// It has gone, which its counterparts may not know yet.
    bool is_ghost = false;
    bool has_died = false;
    bool has_changed = false;
    std::optional<writer_history> written;
    std::optional<reader_model> reading;
};

bool awaits_match(const step& order) {
    const auto* wait = order.as<action::await>();
    return wait != nullptr && wait->event == event_kind::decided;
}

auto is_match_of(const party& writer) {
    return [&writer](const auto& each) {
        return each.first.first == writer.spec.id && each.second.is == match_verdict::kind::matched;
    };
}

class script_follower {
  public:
    explicit script_follower(const test_case& subject) {
        require(subject.transport == transport_kind::dds && !subject.security && !subject.measures);
        for (const auto& each : subject.endpoints) {
            if (each.is_witness) continue;
            require(is_covered(each.spec) && each.can_meet(subject.endpoints.front()));
            auto& added = parties_[each.spec.id];
            added.declared = &each;
            if (!each.is_writer()) added.reading.emplace(allowed_.changes);
        }
    }

    void follow(const scripted_step& next) {
        const auto found = parties_.find(next.base.entity);
        if (next.primes) {
            prime();
        } else if (found != parties_.end() && !awaits_match(next.base)) {
            perform(next.base, found->second);
        }
        require(now_ < beyond_a_case / 3);
        settle();
    }

    allowed_results finish() && {
        for (const auto& [id, each] : parties_) {
            if (each.reading) allowed_.results[id] = each.reading->results();
        }
        return std::move(allowed_);
    }

  private:
    void perform(const step& order, party& self) {
        using namespace action;
        const auto& role = self.declared->role;
        require(order.is<create>() ? !self.is_alive : self.is_alive || order.is_about_process());
        require(order.is<respawn>() == killed_.contains(role));
        require(order.is<start_participant>() == closed_.contains(role));
        const auto perform_it = overloaded{
            [&](const create&) { bring_to_life(self); },
            [&](const delete_&) { put_an_end_to(self, channel::fate::left); },
            [&](const action::kill&) { end_all_in(role, channel::fate::dead, killed_); },
            [&](const delete_participant&) { end_all_in(role, channel::fate::left, closed_); },
            [&](const respawn&) { killed_.erase(role); }, [&](const start_participant&) { closed_.erase(role); },
            [&](const action::write& writes) { write_samples(self, writes); },
            [&](const dispose& call) { send(self, {.is = change::kind::dispose, .key = call.key}); },
            [&](const unregister& call) { send(self, {.is = change::kind::unregister, .key = call.key}); },
            [&](const register_& call) { send(self, {.is = change::kind::registration, .key = call.key}); },
            [&](const wait_for_acks&) { order.optional ? void() : await_acknowledgements(self); },
            [&](const action::set& order_to_set) { change_qos(self, order_to_set); },
            [&](const await& wait) { order.optional ? void() : reading_of(self).await(wait); },
            [&](const take&) { reading_of(self).take(); }, [&](const stall&) { reading_of(self).set_stalled(true); },
            [&](const resume&) { reading_of(self).set_stalled(false); },
            [&](const mark&) { self.reading ? self.reading->mark() : void(); },
            // Any change may take any time in the model, so a fault that ends by itself allows nothing new.
            [&](const one_of<cut, freeze> auto& fault) { require(fault.lasts.has_value()); },
            [&](const drop& loss) { require(loss.what != aim::discovery); },
            [&](const one_of<action::pause, impair, mend, assert_liveliness, assert_participant> auto&) {},
            [&](const auto&) { throw not_covered{}; }};
        std::visit(perform_it, order.action);
        now_ += order.length();
    }

    static reader_model& reading_of(party& self) {
        if (!self.reading) throw not_covered{};
        return *self.reading;
    }

    static writer_history& history_of(party& self) {
        if (!self.written) throw not_covered{};
        return *self.written;
    }

    [[nodiscard]] bool has_pair(match_verdict::kind wanted) const {
        return std::ranges::any_of(allowed_.matches, [&](const auto& each) { return each.second.is == wanted; });
    }

    void settle() {
        for (auto& [id, each] : parties_) {
            if (each.reading && each.is_alive) each.reading->settle(now_);
        }
    }

    /// Calls `visit` with the writer and the reader of each pair of `self` with one that is alive.
    void for_each_pair(party& self, auto visit) {
        for (auto& [id, other] : parties_) {
            if (!other.is_alive || other.reading.has_value() == self.reading.has_value()) continue;
            self.reading ? visit(other, self) : visit(self, other);
        }
    }

    void for_each_channel(party& writer, auto visit) {
        for_each_pair(writer, [&](party& /*writer*/, party& reader) {
            if (auto* way = reading_of(reader).channel_from(writer.spec.id)) visit(reader, *way);
        });
    }

    void bring_to_life(party& self) {
        // It would race with the news of a counterpart's end, or of a change.
        require(!has_rematched_ && std::ranges::none_of(parties_, [&](const auto& each) {
            return each.second.is_ghost && each.second.reading.has_value() != self.reading.has_value();
        }));
        self.spec = self.declared->spec;
        self.is_alive = true;
        self.reading ? self.reading->begin(self.spec.qos) : void(self.written.emplace(allowed_.changes));
        for_each_pair(self, [&](party& writer, party& reader) { meet(writer, reader); });
    }

    void meet(party& writer, party& reader) {
        const auto verdict = decide_match(writer.spec, reader.spec);
        const std::pair ends(writer.spec.id, reader.spec.id);
        allowed_.matches[ends] = verdict;
        require(verdict.is != match_verdict::kind::open);
        // The report of one conflict would be taken for that of a pair that is kept apart otherwise.
        require(!has_pair(match_verdict::kind::apart) || !has_pair(match_verdict::kind::incompatible));
        if (verdict.is != match_verdict::kind::matched) return;
        // Every pair that ever matches takes part in the priming.
        require(!is_primed_ || primed_.contains(ends));
        const auto& qos = writer.spec.qos;
        require(qos.durability < durability_kind::transient || !writer.is_ghost);
        require(qos.latency_budget < 1s || allowed_.changes.empty());
        reading_of(reader).connect(
            {.writer = writer.spec.id,
             .parcels = history_of(writer).backlog(qos, reader.spec.qos),
             .least_strength = std::min(qos.strength, writer.declared->spec.qos.strength),
             .most_strength = std::max(qos.strength, writer.declared->spec.qos.strength),
             .may_dispose_on_leaving = qos.autodispose || writer.declared->spec.qos.autodispose});
    }

    void put_an_end_to(party& self, channel::fate how) {
        if (self.reading) {
            self.reading->end();
        } else {
            for_each_channel(self, [&](party& /*reader*/, channel& way) { way.is = how; });
        }
        self.is_alive = false;
        self.is_ghost = true;
        self.has_died = self.has_died || how == channel::fate::dead;
    }

    void end_all_in(const std::string& role, channel::fate how, std::set<std::string>& ended) {
        ended.insert(role);
        for (auto& [id, each] : parties_) {
            if (each.is_alive && each.declared->role == role) put_an_end_to(each, how);
        }
    }

    void write_samples(party& self, const action::write& writes) {
        require(!writes.backdate || self.spec.qos.lifespan == infinite);
        require(!writes.until_failure && writes.count * writes.instances <= std::int64_t{most_changes});
        for (auto left = writes.count; left > 0; --left) {
            const auto number = writes.number ? *writes.number : history_of(self).next_number();
            for (const auto& key : writes.keys()) {
                send(self, {.key = key,
                            .number = number,
                            .stamp = -writes.backdate.value_or(0s),
                            .values = overlay(self.spec.values, writes.values)});
            }
        }
    }

    void send(party& self, change sent) {
        auto& changes = allowed_.changes;
        const auto& qos = self.spec.qos;
        const auto name = has_key(self.spec) ? sent.key : "";
        sent.instance = instances_.try_emplace(name, instances_.size()).first->second;
        require(sent.instance < most_instances && changes.size() < most_changes);
        const bool ends_it = sent.is == change::kind::dispose || sent.is == change::kind::unregister;
        require(sent.is == change::kind::sample || has_key(self.spec));
        // Nothing says how soon the other end knows of a change of QoS.
        require(sent.is != change::kind::unregister || qos.autodispose == self.declared->spec.qos.autodispose);
        // A library may hold a change back for as long as the budget is.
        require(qos.latency_budget < 1s || std::ranges::none_of(allowed_.matches, is_match_of(self)));
        require(!ends_it || history_of(self).has_registered(sent.instance));

        sent.writer = self.spec.id;
        sent.stamp += now_ + duration(changes.size());
        sent.expiry = qos.lifespan == infinite ? infinite : sent.stamp + qos.lifespan;
        sent.also_disposes = qos.autodispose;
        changes_by_instance_.resize(instances_.size());
        changes_by_instance_[sent.instance] += sent.number == primer_number ? primers_at_most : 1;
        for (const auto& [id, each] : parties_) require(has_room(each.declared->spec.qos, changes_by_instance_));
        changes.push_back(std::move(sent));

        bool has_reader = false;
        for_each_channel(self, [&](party& /*reader*/, channel& /*way*/) { has_reader = true; });
        history_of(self).add(changes.size() - 1, has_reader);
        for_each_channel(self,
                         [&](party& reader, channel& way) { history_of(self).send_latest(qos, reader.spec.qos, way); });
    }

    void await_acknowledgements(party& self) {
        // A reader that has died is waited for until its lease is over.
        require(std::ranges::none_of(parties_, [](auto& each) { return each.second.reading && each.second.has_died; }));
        bool has_heard_all = true;
        for_each_channel(self, [&](party& reader, channel& /*way*/) {
            const bool is_reliable = reader.spec.qos.reliability == reliability_kind::reliable;
            if (is_reliable) reading_of(reader).drain(self.spec.id);
            has_heard_all = has_heard_all && is_reliable;
        });
        if (has_heard_all) history_of(self).note_acknowledgement();
    }

    void prime() {
        require(!std::exchange(is_primed_, true));
        std::set<std::string> writers;
        std::set<std::string> readers;
        for (const auto& [pair, verdict] : allowed_.matches) {
            if (verdict.is != match_verdict::kind::matched) continue;
            auto& reader = parties_.at(pair.second);
            require(reader.is_alive && !reader.has_died && !reading_of(reader).is_stalled() &&
                    reading_of(reader).channel_from(pair.first) != nullptr);
            primed_.insert(pair);
            writers.insert(pair.first);
            readers.insert(pair.second);
        }
        require(!primed_.empty());
        for (const auto& id : writers) {
            const auto known = instances_.size();
            send(parties_.at(id), {.key = parties_.at(id).declared->key, .number = primer_number});
            // A primer must not compete with anything for its instance.
            require(instances_.size() > known);
        }
        settle();
        for (const auto& [writer, reader] : primed_) reading_of(parties_.at(reader)).drain(writer);
        for (const auto& id : readers) {
            reading_of(parties_.at(id)).take();
            reading_of(parties_.at(id)).mark();
        }
    }

    void change_qos(party& self, const action::set& order) {
        require(order.changes.size() == 1);
        const auto& row = *std::ranges::find(qos_table(), order.changes.begin()->first, &qos_row::name);
        auto wanted = self.spec;
        wanted.qos = changed_qos(wanted.qos, order.changes, !self.reading);
        const auto may_change = is_changeable(row.policy);
        require(may_change && wanted.qos != self.spec.qos && is_covered(wanted));
        // An entity that is to see one refusal is excused any.
        require(*may_change ? !allowed_.refusals.contains(self.spec.id) : !self.has_changed);
        if (may_change == false) return void(++allowed_.refusals[self.spec.id]);

        // Whether a new lifespan holds for earlier samples is open.
        require(row.policy != "LIFESPAN" || (allowed_.changes.empty() && wanted.qos.lifespan >= beyond_a_case &&
                                             self.spec.qos.lifespan >= beyond_a_case));
        self.has_changed = true;
        has_rematched_ = has_rematched_ || row.rule != qos_row::rule_kind::none || row.policy == "PARTITION";
        std::map<const party*, match_verdict::kind> before;
        const auto other_of = [&](const party& writer, const party& reader) {
            return self.reading ? &writer : &reader;
        };
        for_each_pair(self, [&](party& writer, party& reader) {
            before[other_of(writer, reader)] = decide_match(writer.spec, reader.spec).is;
        });
        self.spec = std::move(wanted);
        if (row.policy == "TIME_BASED_FILTER") reading_of(self).change_time_filter();
        for_each_pair(self,
                      [&](party& writer, party& reader) { review(writer, reader, before[other_of(writer, reader)]); });
    }

    /// After a change of QoS.
    void review(party& writer, party& reader, match_verdict::kind was) {
        using enum match_verdict::kind;
        const auto is = decide_match(writer.spec, reader.spec).is;
        auto* way = reading_of(reader).channel_from(writer.spec.id);
        if (way == nullptr) {
            const bool joins = was == apart && allowed_.matches.at({writer.spec.id, reader.spec.id}).is == apart;
            require(is == matched ? joins : is == was && is == apart);
            if (is == matched) meet(writer, reader);
            return;
        }
        way->least_strength = std::min(way->least_strength, writer.spec.qos.strength);
        way->most_strength = std::max(way->most_strength, writer.spec.qos.strength);
        way->may_dispose_on_leaving = way->may_dispose_on_leaving || writer.spec.qos.autodispose;
        if (is == matched) return;
        way->is = channel::fate::left;
        // A case that expects one conflict fails on the report of any other.
        require(is != incompatible || !has_pair(incompatible));
        // The writer may go on sending until it learns of a reader's change.
        require(writer.has_changed && !reader.has_changed);
    }

    allowed_results allowed_;
    std::map<std::string, party> parties_;
    std::map<std::string, std::size_t> instances_;
    std::vector<int> changes_by_instance_;
    std::set<std::pair<std::string, std::string>> primed_;
    /// The roles whose process is killed, and those whose participant is deleted.
    std::set<std::string> killed_;
    std::set<std::string> closed_;
    /// Only the steps that say how long they last move it.
    duration now_{};
    bool is_primed_ = false;
    bool has_rematched_ = false;
};

}  // namespace

std::variant<allowed_results, coverage_end> allowed_for(const test_case& subject) {
    coverage_end reached;
    try {
        script_follower follower(subject);
        bool is_priming = false;
        for (const auto& steps : subject.script) {
            for (const auto& each : steps) {
                if (std::exchange(is_priming, each.primes) && each.primes) continue;
                if (!each.is_implicit) ++reached.own_steps;
                follower.follow(each);
            }
        }
        return std::move(follower).finish();
    } catch (const not_covered&) {
        return reached;
    }
}

}  // namespace iop::standard
