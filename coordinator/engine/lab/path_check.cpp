#include "coordinator/engine/lab/path_check.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/judge.hpp"
#include "circuits/language/suite.hpp"
#include "circuits/model/own_configuration.hpp"
#include "circuits/planning/needs.hpp"
#include "coordinator/engine/lab/own_configurations.hpp"
#include "support/network/tcp.hpp"

namespace iop {
namespace {

constexpr auto path_check_xml = R"(<suite name="run" version="1">
  <case name="path_check"><writer/><reader/><expect><matched/><received/></expect></case>
  <case name="path_check_of_a_long_shape">
    <writer type="LongShapeType" type_name="ShapeType"/><reader type="LongShapeType" type_name="ShapeType"/>
    <expect><matched/><received/></expect>
  </case>
  <case name="path_check_of_a_final_type">
    <writer type="Keyless" type_information="false"/><reader type="Keyless" type_information="false"/>
    <expect><matched/><received/></expect>
  </case>
</suite>)";

/// Empty unless one of the two has a profile that limits whom it can reach.
std::string hindrances_of(const client_info& sender, const client_info& receiver) {
    std::vector<std::string> found;
    for (const auto* each : {&sender, &receiver}) {
        if (each->hindrance.empty() || (!found.empty() && sender.name == receiver.name)) continue;
        found.push_back(fmt::format("{} of '{}' {}", configuration_of(*each), each->name, each->hindrance));
    }
    return join(found, "; and ");
}

/// A library that is left to itself looks for others by multicast alone.
std::string advice_on_configurations(const client_info& sender, const client_info& receiver) {
    const auto& own = configuration_of(sender).empty() ? receiver : sender;
    if (configuration_of(own).empty()) return {};
    return fmt::format("'{}' has {}: check its ports and peers, and give iop run --discovery multicast. ", own.name,
                       configuration_of(own));
}

std::string refusal_in(const history& observed, const client_pair& clients) {
    const auto refusal = std::ranges::find(observed.observations, event_kind::refused, &observation::event);
    const auto& client =
        (refusal->entity == "sender" || refusal->entity == "writer" ? clients.sender : clients.receiver)->info;
    const auto configuration = configuration_of(client);
    return fmt::format("the path check could not run: the library of '{}' does not start{}: {}", client.name,
                       configuration.empty() ? "" : " with " + configuration, refusal->text());
}

std::string likely_cause(const history& observed, const client_info& sender, const client_info& receiver,
                         const std::string& finding) {
    if (auto hindrances = hindrances_of(sender, receiver); !hindrances.empty()) return hindrances;
    if (is_loopback(sender) != is_loopback(receiver)) {
        const auto& [local, remote] = is_loopback(sender) ? std::tie(sender, receiver) : std::tie(receiver, sender);
        return fmt::format(
            "'{}' reached the broker through loopback, so its DDS traffic stays there, but '{}' is at {}. Start '{}' "
            "with -b and the broker's network address, or with --interface",
            local.name, remote.name, remote.address, local.name);
    }
    const bool sender_heard = observed.total("sender", event_kind::peer_joined) > 0;
    const bool receiver_heard = observed.total("receiver", event_kind::peer_joined) > 0;
    if (sender_heard && receiver_heard) return "their participants met, but " + finding;
    auto symptom = sender_heard == receiver_heard
                       ? std::string("neither discovered the other")
                       : fmt::format("only the {} discovered the other", sender_heard ? "sender" : "receiver");
    if (!sender.meets(feature::user_data) || !receiver.meets(feature::user_data)) symptom = finding;
    return fmt::format(
        "{}. {}Check that no firewall or NAT stands between {} and {}: DDS needs UDP in both directions, on the ports "
        "from 7400 + 250 x domain. If those are the wrong networks, start the clients with --interface. With "
        "--discovery multicast, the network must also carry the group 239.255.0.1",
        symptom, advice_on_configurations(sender, receiver), sender.address, receiver.address);
}

}  // namespace

const case_recipe& path_check_case(const client_pair& clients) {
    static const auto sources = read_suite(parse_xml(path_check_xml, "path check")).cases;
    static const auto needs = needs_of(sources.back().make({}));
    // Some shape_main programs cannot read the short type.
    static const auto long_needs = needs_of(sources.at(1).make({}));
    const bool has_program =
        !clients.sender->info.meets(feature::user_data) || !clients.receiver->info.meets(feature::user_data);
    if (has_program && !clients.first_lack(long_needs)) return sources.at(1);
    // What two libraries make of ShapeType by default is for the cases to show. Not every driver has another type.
    const bool has_defaults = configuration_of(clients.sender->info) == vendor_defaults_text ||
                              configuration_of(clients.receiver->info) == vendor_defaults_text;
    return has_defaults && !clients.first_lack(needs) ? sources.back() : sources.front();
}

std::optional<fault> diagnose_path(const history& observed, const client_pair& clients) {
    const auto& sender = clients.sender->info;
    const auto& receiver = clients.receiver->info;
    const auto judged = judge(path_check_case(clients).make({}), {.observed = observed});
    if (judged.outcome == outcome_kind::pass) return std::nullopt;
    if (judged.outcome == outcome_kind::unsupported) return fault{.kind = fault_kind::declined, .text = judged.reason};
    const bool was_refused = std::ranges::count(observed.observations, event_kind::refused, &observation::event) > 0;
    // A wait that ran out says more than a fault after it: without UDP, Cyclone cannot even stop its own threads.
    const bool has_waited = std::ranges::count(observed.observations, event_kind::timed_out, &observation::event) > 0;
    if (was_refused) return fault{.text = refusal_in(observed, clients)};
    if (!observed.faults.empty() && !has_waited) {
        const auto hindrances = hindrances_of(sender, receiver);
        return fault{.text = "the path check could not run: " + judged.reason +
                             (hindrances.empty() ? "" : "; " + hindrances)};
    }
    return fault{.text = fmt::format("the clients '{}' and '{}' cannot reach each other over DDS: {}", sender.name,
                                     receiver.name, likely_cause(observed, sender, receiver, judged.reason))};
}

bool is_loopback(const client_info& client) { return is_loopback(client.address); }

}  // namespace iop
