#include "circuits/model/test_case.hpp"
#include "circuits/model/settings/impairment.hpp"

#include <algorithm>
#include <tuple>

namespace iop {

void test_case::add_flaw(const source_place& where, const std::string& cause) {
    constexpr std::size_t most_flaws = 5;
    if (flaws.size() == most_flaws) return;
    auto flaw = printable((where.file ? where : place).before(cause));
    if (std::ranges::count(flaws, flaw) == 0) flaws.push_back(std::move(flaw));
}

const endpoint& test_case::endpoint_named(const std::string& id) const {
    for (const auto& each : endpoints) {
        if (each.spec.id == id) return each;
    }
    std::vector<std::string> ids;
    for (const auto& each : endpoints) {
        if (!each.is_witness) ids.push_back(each.spec.id);
    }
    throw input_error(unknown_name("writer or reader", id, ids));
}

std::int64_t test_case::figure(header_meaning meaning) const {
    std::int64_t result = 0;
    for (const auto& each : endpoints) {
        if (meaning == header_meaning::readers && !each.is_writer()) ++result;
        if (meaning == header_meaning::bytes) result = std::max(result, each.spec.bytes);
    }
    for (const auto* each : promises()) {
        if (meaning == header_meaning::messages) result = std::max(result, each->count());
    }
    return result;
}

participant test_case::participant_of(const endpoint& member) const {
    for (const auto& each : participants) {
        if (each.role == member.role && each.domain == member.spec.domain) return each;
    }
    return {.on = member.on, .role = member.role, .domain = member.spec.domain, .lease = participant_lease};
}

entity test_case::entity_of(const endpoint& member) const {
    auto spec = member.spec;
    const auto own = std::ranges::find(topics, spec.topic, &topic::name);
    const auto of_topics = [](const qos_settings& qos) {
        return std::tie(qos.durability, qos.service_history, qos.service_depth);
    };
    if (own != topics.end() && of_topics(own->qos) != of_topics(spec.qos)) spec.topic_qos = own->qos;
    if (over == carrier_kind::shared_memory) spec.traffic.shared_memory = true;
    return spec;
}

bool test_case::expects_refusal_of(const std::string& id) const {
    return std::ranges::any_of(expectations, [&](const expectation& each) {
        return each.is<expected::refused>() && each.as<expected::refused>()->entity == id;
    });
}

bool test_case::may_refuse_participant_of(const endpoint& member) const {
    return security && std::ranges::all_of(endpoints, [&](const endpoint& each) {
               return each.role != member.role || each.spec.domain != member.spec.domain ||
                      expects_refusal_of(each.spec.id);
           });
}

bool test_case::is_outsider(const endpoint& member) const {
    return participant_of(member).identity.certificate != certificate_kind::valid || may_refuse_participant_of(member);
}

const participant* test_case::discovery_server() const {
    const auto found = std::ranges::find_if(participants, &participant::is_discovery_server);
    return found == participants.end() ? nullptr : &*found;
}

bool test_case::uses_link() const {
    return !network.empty() || !steps<action::link_call>().empty() || !all<expected::of_packets>().empty();
}

std::vector<const expectation*> test_case::promises() const {
    std::vector<const expectation*> found;
    for (const auto& each : expectations) {
        const auto* choice = each.as<expected::either>();
        if (choice == nullptr) {
            found.push_back(&each);
            continue;
        }
        for (const auto& branch : choice->branches) {
            for (const auto& promise : branch) found.push_back(&promise);
        }
    }
    return found;
}

void validate(const test_case& candidate) {
    if (candidate.endpoints.empty() != (candidate.transport == transport_kind::none))
        throw input_error("a case has writers and readers unless it has no transport");
    (void)parse_impairment(candidate.network);
    if (candidate.security) validate(*candidate.security);
    for (const auto& each : candidate.participants) validate(each.identity);
    std::map<std::string, entity_kind> kinds;
    for (const auto& each : candidate.endpoints) {
        validate(each.spec);
        kinds[each.spec.id] = each.spec.kind;
    }
    const auto kind_of = [&](const std::string& id) {
        return kinds.contains(id) ? kinds.at(id) : candidate.endpoint_named(id).spec.kind;
    };
    for (const auto& steps : candidate.script) {
        for (const auto& each : steps) validate(each.base, kind_of(each.base.entity));
    }
    for (const auto* each : candidate.promises()) {
        if (each->is<expected::either>()) throw input_error("an either holds no further one");
        validate(*each);
        std::ranges::for_each(each->subjects(), kind_of);
    }
}

}  // namespace iop
