#include "circuits/planning/fitness.hpp"

#include <algorithm>

namespace iop {
namespace {

std::string why_too_protected(const test_case& subject) {
    if (!subject.security) return "";
    const bool reads_packets = subject.all<expected::of_packets>().size() > subject.all<expected::marker>().size();
    const bool finds_samples = !subject.uses_own_credentials && subject.security->shows_submessages();
    if (reads_packets || !subject.steps<action::drop>().empty() ||
        (!finds_samples && !subject.steps<action::tamper>().empty()))
        return "the case has to read its packets, and DDS Security hides what they say";
    return "";
}

}  // namespace

std::string why_unfit(const test_case& subject, const client_info& sender, const client_info& receiver) {
    const bool is_one_library = sender.implementation == receiver.implementation;
    const bool is_one_host = sender.host == receiver.host && sender.address == receiver.address;
    if (subject.over == carrier_kind::tcp && !is_one_library)
        return "no standard says how RTPS goes over TCP, so it works within one library alone";
    for (const auto* each : subject.all<expected::travels>()) {
        if (subject.over != carrier_kind::shared_memory) break;
        if (each->over != carrier_kind::shared_memory && is_one_library && is_one_host)
            return "the case is for two clients that cannot share memory";
        if (each->over == carrier_kind::shared_memory &&
            !(is_one_library && is_one_host && sender.version == receiver.version))
            return "shared memory is for one version of one library on one host";
    }
    return why_too_protected(subject);
}

}  // namespace iop
