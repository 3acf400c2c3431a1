#include "circuits/planning/plan.hpp"
#include "circuits/model/lifecycle.hpp"
#include "circuits/model/settings/impairment.hpp"

#include <algorithm>
#include <boost/crc.hpp>
#include <ranges>
#include <set>

namespace iop {
namespace {

class planner {
  public:
    planner(const test_case& subject, const plan_options& options)
        : subject_(subject),
          options_(options),
          patience_(stretched(options.patience, subject)),
          pace_(options.as_written && !subject.measures ? subject.as_written : pace{}) {}

    circuit_plan plan() && {
        if (subject_.transport == transport_kind::none) return empty_roles();
        for (const auto& each : subject_.endpoints) add_entity(each);
        for (int place = 0; auto& each : plan_.roles) {
            add_participants(each.script);
            each.script.uses_own_credentials = subject_.uses_own_credentials;
            if (subject_.over == carrier_kind::tcp) {
                each.script.network.tcp_roles = static_cast<int>(plan_.roles.size());
                each.script.network.tcp_place = place++;
            }
            if (subject_.uses_link()) each.script.link = {subject_.network, salt_of(each.script.name)};
            each.script.rounds.push_back({{action::join{patience_}}});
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

    [[nodiscard]] std::uint32_t salt_of(const std::string& role_name) const {
        const auto text = subject_.name + " " + role_name;
        boost::crc_32_type sum;
        sum.process_bytes(text.data(), text.size());
        return sum.checksum();
    }

    /// The latest of its name.
    role& role_of(const endpoint& member) {
        for (auto& each : std::views::reverse(plan_.roles)) {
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
        spec.topic = real_topic(spec.topic, subject_, options_);
        if (!participants_.contains({member.role, spec.domain})) add_participant(member, spec.domain);
        if (!member.is_writer() && spec.read_period == 0s) spec.read_period = pace_.read_period;
        role_of(member).entities.push_back(std::move(spec));
    }

    void add_participant(const endpoint& member, int domain) {
        const auto declared = subject_.participant_of(member);
        const bool has_server = subject_.discovery_server() != nullptr;
        const auto& added =
            participants_[{member.role, domain}] = {.domain = domain,
                                                    .lease = declared.lease,
                                                    .is_late = starts_late(member, subject_, subject_.script),
                                                    .may_be_refused = subject_.may_refuse_participant_of(member),
                                                    .discovery = declared.is_discovery_server ? discovery_kind::server
                                                                 : has_server                 ? discovery_kind::client
                                                                                              : discovery_kind::peers};
        // A discovery server tells its clients only of those with which they share a topic.
        if (subject_.transport == transport_kind::dds && !options_.unannounced.contains(member.on) && !added.is_late &&
            !subject_.is_outsider(member) && !has_server)
            awaited_[domain].insert(member.role);
    }

    void add_participants(role& target) {
        for (auto [owner, planned] : participants_) {
            if (owner.first != target.name) continue;
            if (const auto& roles = awaited_[planned.domain]; roles.contains(target.name))
                planned.peers = static_cast<int>(roles.size()) - 1;
            target.participants.push_back(std::move(planned));
        }
    }

    void add_stage(const stage& steps) {
        stage rest;
        for (const auto& each : steps) {
            if (each.base.is<action::respawn>()) {
                respawn(subject_.endpoint_named(each.base.entity));
                continue;
            }
            if (!rest.empty() && rest.back().base.is_for_client() != each.base.is_for_client())
                add_round(std::exchange(rest, {}));
            if (each.base.is<action::link_call>()) follow_link(each.base);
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

    void follow_link(const step& order) {
        auto& in_force = link_steps_[subject_.endpoint_named(order.entity).role];
        if (order.is<action::mend>()) in_force.clear();
        if (order.is<action::impair, action::cut>() && order.length() == 0s) in_force.push_back(order);
    }

    /// The new process waits for no peer, and finds the link as the old one left it.
    void respawn(const endpoint& member) {
        placed_role successor{role_of(member), member.on, member.node, member.spec.id};
        auto& rounds = successor.script.rounds;
        successor.first_round = rounds.size();
        rounds.assign(rounds.size(), {});
        for (auto& each : successor.script.participants) {
            each.peers = 0;
            each.is_late = false;
        }
        if (!link_steps_[member.role].empty()) rounds.push_back(link_steps_[member.role]);
        rounds.push_back({{action::join{patience_}}});
        for (auto& each : plan_.roles) each.script.rounds.resize(rounds.size());
        plan_.roles.push_back(std::move(successor));
        last_performers_.clear();
    }

    /// A role that carries on alone needs no new round to keep the order.
    void add_round(const stage& steps) {
        std::set<std::string> performers;
        for (const auto& each : steps) performers.insert(subject_.endpoint_named(each.base.entity).role);
        const bool is_for_client = steps.front().base.is_for_client();
        if (subject_.measures || is_for_client || performers.size() != 1 || performers != last_performers_) {
            for (auto& each : plan_.roles) each.script.rounds.emplace_back();
        }
        last_performers_ = is_for_client ? std::set<std::string>{} : performers;
        const auto sets_up = [](const scripted_step& each) { return each.base.is<action::create, action::await>(); };
        is_setting_up_ = is_setting_up_ && std::ranges::all_of(steps, sets_up);
        if (is_setting_up_) plan_.set_up_rounds = plan_.roles.front().script.rounds.size();
        for (const auto& each : steps)
            role_of(subject_.endpoint_named(each.base.entity)).rounds.back().push_back(timed(each));
    }

    /// A wait that is meant to run out is not stretched.
    [[nodiscard]] duration limit_of(const scripted_step& wait, duration usual) const {
        if (!wait.within || wait.base.optional) return wait.within.value_or(usual);
        return std::min<duration>(parse_impairment(subject_.network).stretch(*wait.within), 24h * 7);
    }

    step timed(const scripted_step& source) {
        auto result = source.base;
        const auto began = plan_.scripted_time;
        if (result.is<action::stop>()) stream_periods_.erase(result.entity);
        if (auto* writing = result.as<action::writing>()) {
            writing->period = writing->period.value_or(pace_.write_period);
            slowest_write_ = std::max(slowest_write_, *writing->period);
            if (result.is<action::write>()) plan_.scripted_time += result.length();
            if (result.is<action::stream>()) stream_periods_[result.entity] = std::max<duration>(*writing->period, 1ms);
        } else if (auto* wait = result.as<action::await>()) {
            const auto gap = wait->event == event_kind::sample ? std::max(slowest_write_, pace_.read_period) : 0s;
            wait->time = limit_of(source, source.expected_after + gap + patience_);
            plan_.scripted_time += source.within.value_or(source.expected_after) + gap * (wait->count - 1);
        } else if (auto* acks = result.as<action::wait_for_acks>()) {
            acks->time = limit_of(source, patience_);
            plan_.scripted_time += source.within.value_or(0s);
        } else if (auto* collect = result.as<action::collect>()) {
            collect->time = patience_ + 2 * slowest_write_;
        } else {
            if (const auto* burst = result.as<action::burst>())
                slowest_write_ = std::max(slowest_write_, burst->period);
            plan_.scripted_time += result.length();
        }
        plan_.scripted_time = std::min<duration>(plan_.scripted_time, 24h * 7);
        for (const auto& [writer, period] : stream_periods_)
            plan_.streamed_samples += (plan_.scripted_time - began) / period;
        return result;
    }

    const test_case& subject_;
    const plan_options& options_;
    duration patience_;
    pace pace_;
    circuit_plan plan_;
    /// By writer: of the streams that run at this point of the script.
    std::map<std::string, duration> stream_periods_;
    /// By role and real domain.
    std::map<std::pair<std::string, int>, participant_plan> participants_;
    /// By real domain: the roles that wait for each other when they join.
    std::map<int, std::set<std::string>> awaited_;
    /// By role: those whose effect lasts.
    std::map<std::string, std::vector<step>> link_steps_;
    std::set<std::string> last_performers_;
    bool is_setting_up_ = true;
    duration slowest_write_{};
};

}  // namespace

std::string real_topic(std::string name, const test_case& subject, const plan_options& options) {
    // A broker keeps a queue after its case, so its name is always fresh.
    if (options.as_written && subject.transport != transport_kind::amqp) return name;
    if (!name.starts_with(options.topic_prefix)) name.insert(0, options.topic_prefix);
    name += "_" + options.circuit;
    // Some libraries allow only letters, digits, '_' and '/' in a topic name.
    std::replace(name.end() - std::ssize(options.circuit), name.end(), '-', '_');
    return name;
}

std::vector<int> domains_of(const test_case& subject) {
    std::set<int> domains;
    for (const auto& each : subject.endpoints) domains.insert(each.spec.domain);
    return {domains.begin(), domains.end()};
}

duration stretched(duration patience, const test_case& subject) {
    const auto base = parse_impairment(subject.network);
    auto longest = base.stretch(patience);
    // Left alone, the libraries repeat a lost announcement or heartbeat only after seconds.
    if (std::ranges::any_of(subject.endpoints, [](const endpoint& each) { return each.spec.vendor.stock; }))
        longest = base.stretch(2 * patience);
    for (const auto* each : subject.steps<action::impair>())
        longest = std::max(longest, parse_impairment(each->as<action::impair>()->network, base).stretch(patience));
    return std::min<duration>(longest, std::max<duration>(patience, 24h));
}

circuit_plan plan_circuit(const test_case& subject, const plan_options& options) {
    return planner(subject, options).plan();
}

}  // namespace iop
