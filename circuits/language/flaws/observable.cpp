#include "circuits/language/flaws/flaws.hpp"

namespace iop {

std::string why_never_observed(const endpoint& subject, event_kind event, transport_kind transport) {
    using enum event_kind;
    const bool is_dds = transport == transport_kind::dds;
    const auto unless = [](bool holds, const char* reason) { return std::string(holds ? "" : reason); };
    auto over_dds = unless(is_dds, "AMQP has no such event");
    auto of_writer = unless(subject.is_writer(), "only a writer does");
    auto of_reader = unless(!subject.is_writer(), "only a reader does");
    const auto first_of = [](std::initializer_list<std::string> reasons) {
        for (const auto& each : reasons) {
            if (!each.empty()) return each;
        }
        return std::string();
    };
    switch (event) {
        case created:
        case refused:
        case workaround:
        case marked:
        case timed_out:
        case deleted:
        case killed:
        case respawned: return "";
        case changed:
        case change_refused:
        case impaired:
        case cut:
        case mended:
        case frozen:
        case thawed:
        case discovered:
        case matched:
        case unmatched:
        case incompatible:
        case decided:
        case inconsistent_topic: return over_dds;
        case chose_qos: return unless(!subject.spec.qos.library_defaults.empty(), "it leaves no policy to its library");
        case deadline_missed:
            return first_of({over_dds, unless(subject.spec.qos.deadline != infinite, "it has no deadline")});
        case wrote:
        case write_failed: return of_writer;
        case acknowledged:
        case unacknowledged:
        case operation_failed: return first_of({of_writer, over_dds});
        case liveliness_lost:
            return first_of({of_writer, over_dds, unless(subject.spec.qos.lease != infinite, "it has no lease")});
        case returned: return first_of({of_writer, unless(!is_dds, "DDS has no such event")});
        case sample:
        case corrupt:
        case sample_rejected: return of_reader;
        case sample_lost:
        case alive:
        case not_alive:
        case disposed:
        case no_writers: return first_of({of_reader, over_dds});
        case called:
        case peer_joined:
        case foreign_participant:
        case interval:
        case latencies:
        case totals:
        case clock_error:
        case answered:
        case counted: break;
    }
    return "no writer or reader of such a case does";
}

}  // namespace iop
