#include "circuits/planning/plan.hpp"

#include <algorithm>
#include <set>

namespace iop {
namespace {

class planner {
  public:
    planner(const test_case& subject, const plan_options& options)
        : subject_(subject),
          options_(options),
          pace_(options.as_written && !subject.measures ? subject.as_written : pace{}) {}

    circuit_plan plan() && {
        if (subject_.transport == transport_kind::none) return empty_roles();
        for (const auto& each : subject_.endpoints) add_entity(each);
        for (auto& each : plan_.roles) {
            add_participants(each);
            each.script.rounds.push_back({{action::join{options_.patience}}});
        }
        for (const auto& each : subject_.script) add_stage(each);
        plan_.measures = subject_.measures;
        return std::move(plan_);
    }

  private:
    /// The sender gets one START, with nothing to join.
    [[nodiscard]] circuit_plan empty_roles() const {
        circuit_plan plan;
        for (const auto on : {side::sender, side::receiver}) {
            const auto steps = std::vector<step>(on == side::sender ? 1 : 0);
            plan.roles.push_back({{.circuit = options_.circuit,
                                   .name = name_of(on),
                                   .transport = transport_kind::none,
                                   .rounds = {steps}},
                                  on});
        }
        return plan;
    }

    role& role_of(const endpoint& member) {
        for (auto& each : plan_.roles) {
            if (each.script.name == member.role) return each.script;
        }
        plan_.roles.push_back({{.circuit = options_.circuit,
                                .name = member.role,
                                .transport = subject_.transport,
                                .network = options_.network},
                               member.on,
                               member.node});
        return plan_.roles.back().script;
    }

    void add_entity(const endpoint& member) {
        auto spec = subject_.entity_of(member);
        if (const auto real = options_.domains.find(spec.domain); real != options_.domains.end())
            spec.domain = real->second;
        // A broker keeps a queue after its case, so its name is always fresh.
        if (!options_.as_written || subject_.transport == transport_kind::amqp) {
            spec.topic += "_" + options_.circuit;
            // Some libraries allow only letters, digits, '_' and '/' in a topic name.
            std::replace(spec.topic.end() - std::ssize(options_.circuit), spec.topic.end(), '-', '_');
        }
        leases_[{member.role, spec.domain}] = subject_.participant_of(member).lease;
        if (!member.is_writer() && spec.read_period == 0s) spec.read_period = pace_.read_period;
        role_of(member).entities.push_back(std::move(spec));
    }

    void add_participants(placed_role& placed) const {
        auto& target = placed.script;
        const auto is_announced = [&](const placed_role& one) { return !options_.unannounced.contains(one.on); };
        std::set<int> domains;
        for (const auto& each : target.entities) domains.insert(each.domain);
        for (const int domain : domains) {
            const auto roles = std::ranges::count_if(plan_.roles, [&](const placed_role& other) {
                return is_announced(other) && std::ranges::count(other.script.entities, domain, &entity::domain) > 0;
            });
            const bool discovers = subject_.transport == transport_kind::dds && is_announced(placed);
            target.participants.push_back({.domain = domain,
                                           .peers = discovers ? static_cast<int>(roles) - 1 : 0,
                                           .lease = leases_.at({target.name, domain})});
        }
    }

    void add_stage(const stage& steps) {
        stage rest;
        for (const auto& each : steps) {
            const bool is_delayed = pace_.create_delay > 0s && each.base.is<action::create>() &&
                                    !subject_.endpoint_named(each.base.entity).is_witness;
            if (!is_delayed) {
                rest.push_back(each);
                continue;
            }
            add_round({{.base = {action::pause{pace_.create_delay}, each.base.entity}}, each});
        }
        if (!rest.empty()) add_round(rest);
    }

    /// A role that carries on alone needs no new round to keep the order.
    void add_round(const stage& steps) {
        std::set<std::string> performers;
        for (const auto& each : steps) performers.insert(subject_.endpoint_named(each.base.entity).role);
        if (subject_.measures || performers.size() != 1 || performers != last_performers_) {
            for (auto& each : plan_.roles) each.script.rounds.emplace_back();
        }
        last_performers_ = performers;
        const auto sets_up = [](const scripted_step& each) { return each.base.is<action::create, action::await>(); };
        is_setting_up_ = is_setting_up_ && std::ranges::all_of(steps, sets_up);
        if (is_setting_up_) plan_.set_up_rounds = plan_.roles.front().script.rounds.size();
        for (const auto& each : steps)
            role_of(subject_.endpoint_named(each.base.entity)).rounds.back().push_back(timed(each));
    }

    step timed(const scripted_step& source) {
        auto result = source.base;
        if (auto* writing = result.as<action::writing>()) {
            writing->period = writing->period.value_or(pace_.write_period);
            slowest_write_ = std::max(slowest_write_, *writing->period);
            if (result.is<action::write>()) plan_.scripted_time += result.length();
        } else if (auto* wait = result.as<action::await>()) {
            const auto gap = wait->event == event_kind::sample ? std::max(slowest_write_, pace_.read_period) : 0s;
            wait->time = source.within.value_or(source.expected_after + gap + options_.patience);
            plan_.scripted_time += source.within.value_or(source.expected_after) + gap * (wait->count - 1);
        } else if (auto* acks = result.as<action::wait_for_acks>()) {
            acks->time = source.within.value_or(options_.patience);
            plan_.scripted_time += source.within.value_or(0s);
        } else if (auto* collect = result.as<action::collect>()) {
            collect->time = options_.patience + 2 * slowest_write_;
        } else {
            if (const auto* burst = result.as<action::burst>())
                slowest_write_ = std::max(slowest_write_, burst->period);
            plan_.scripted_time += result.length();
        }
        plan_.scripted_time = std::min<duration>(plan_.scripted_time, 24h * 7);
        return result;
    }

    const test_case& subject_;
    const plan_options& options_;
    pace pace_;
    circuit_plan plan_;
    /// By role and real domain.
    std::map<std::pair<std::string, int>, duration> leases_;
    std::set<std::string> last_performers_;
    bool is_setting_up_ = true;
    duration slowest_write_{};
};

}  // namespace

std::vector<int> domains_of(const test_case& subject) {
    std::set<int> domains;
    for (const auto& each : subject.endpoints) domains.insert(each.spec.domain);
    return {domains.begin(), domains.end()};
}

circuit_plan plan_circuit(const test_case& subject, const plan_options& options) {
    return planner(subject, options).plan();
}

}  // namespace iop
