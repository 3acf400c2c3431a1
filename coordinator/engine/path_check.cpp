#include "coordinator/engine/path_check.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/case_reader.hpp"
#include "circuits/judge.hpp"
#include "control/tcp.hpp"

namespace iop {
namespace {

constexpr auto path_check_xml = R"(<suite name="run" version="1">
  <case name="path_check"><writer/><reader/><expect><matched/><received/></expect></case>
</suite>)";

std::string likely_cause(const history& observed, const client_info& sender, const client_info& receiver,
                         const std::string& finding) {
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
    if (!sender.meets(user_data_need) || !receiver.meets(user_data_need)) symptom = finding;
    return fmt::format(
        "{}. Check that no firewall or NAT stands between {} and {}: DDS needs UDP in both directions, on the ports "
        "from 7400 + 250 x domain. If those are the wrong networks, start the clients with --interface. With "
        "--discovery multicast, the network must also carry the group 239.255.0.1",
        symptom, sender.address, receiver.address);
}

}  // namespace

const case_source& path_check_case() {
    static const auto source = read_suite(parse_xml(path_check_xml, "path check")).cases.front();
    return source;
}

std::optional<fault> diagnose_path(const history& observed, const client_info& sender, const client_info& receiver) {
    const auto judged = judge(read_case(path_check_case(), {}), observed, {});
    if (judged.outcome == outcome_kind::pass) return std::nullopt;
    if (judged.outcome == outcome_kind::unsupported) return fault{.kind = fault_kind::declined, .text = judged.reason};
    const bool was_refused = !judged.found.empty() && judged.found.front().code.ends_with(".refused");
    // A wait that ran out says more than a fault after it: without UDP, Cyclone cannot even stop its own threads.
    const bool has_waited = std::ranges::count(observed.observations, event_kind::timed_out, &observation::event) > 0;
    if ((!observed.faults.empty() && !has_waited) || was_refused)
        return fault{.text = "the path check could not run: " + judged.reason};
    return fault{.text = fmt::format("the clients '{}' and '{}' cannot reach each other over DDS: {}", sender.name,
                                     receiver.name, likely_cause(observed, sender, receiver, judged.reason))};
}

bool is_loopback(const client_info& client) { return is_loopback(client.address); }

}  // namespace iop
