#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "circuits/model/evidence/reading.hpp"
#include "circuits/model/settings/qos.hpp"

namespace iop {

/// What a driver can observe. `docs/drivers.md` says which fields each one fills.
enum class event_kind {
    peer_joined,
    foreign_participant,
    created,
    refused,
    workaround,
    discovered,
    matched,
    unmatched,
    incompatible,
    /// Never observed: to await it is to await `matched` or `incompatible`, whichever the library chooses.
    decided,
    wrote,
    write_failed,
    sample,
    marked,
    deadline_missed,
    timed_out,
    corrupt,
    sample_lost,
    sample_rejected,
    acknowledged,
    unacknowledged,
    alive,
    not_alive,
    liveliness_lost,
    disposed,
    no_writers,
    inconsistent_topic,
    operation_failed,
    deleted,
    killed,
    /// The broker sent a message back, or said that it had nowhere to go.
    returned,
    /// A role's metered readers since the last `measure`, and its latencies at the end.
    interval,
    latencies,
    /// All that one metered entity wrote or took.
    totals,
    /// The coordinator's bound on the error of a one-way latency, in nanoseconds as `number`.
    clock_error,
    /// The coordinator notes these two: a role's answer to its last request, and the MESSAGE_COUNT of a client that
    /// reports nothing else.
    answered,
    counted
};
constexpr auto names_of(event_kind) {
    return std::array{"peer_joined",
                      "foreign_participant",
                      "created",
                      "refused",
                      "workaround",
                      "discovered",
                      "matched",
                      "unmatched",
                      "incompatible",
                      "decided",
                      "wrote",
                      "write_failed",
                      "sample",
                      "marked",
                      "deadline_missed",
                      "timed_out",
                      "corrupt",
                      "sample_lost",
                      "sample_rejected",
                      "acknowledged",
                      "unacknowledged",
                      "alive",
                      "not_alive",
                      "liveliness_lost",
                      "disposed",
                      "no_writers",
                      "inconsistent_topic",
                      "operation_failed",
                      "deleted",
                      "killed",
                      "returned",
                      "interval",
                      "latencies",
                      "totals",
                      "clock_error",
                      "answered",
                      "counted"};
}

/// Whether a mark starts the count of an entity's `event` afresh. What concerns its matches is counted from its
/// creation.
constexpr bool is_reset_by_mark(event_kind event) { return event >= event_kind::wrote && event != event_kind::marked; }

struct observation {
    /// From a driver: its system clock, since 1970. In a `history`: since the case began, on the coordinator's clock.
    duration at{};
    /// Empty from a driver when it concerns the participant; the coordinator then puts in the role's name.
    std::string entity;
    event_kind event = event_kind::sample;
    /// How many occurrences this stands for: a status's change in count, or the length of a run of writes.
    std::int64_t count = 1;
    std::string key;
    /// A sample's number, or the first of a run of writes.
    std::int64_t number = 0;
    /// The last number of a run of writes. It equals `number` when all had the same.
    std::int64_t last = 0;
    /// The length of a sample's payload.
    std::int64_t bytes = 0;
    policy_id policy = policy_id::other;
    std::string text;
    std::optional<reading> measured;
    /// 32 hex digits, where the library tells. In `created`, the entity's own. In a match, an incompatibility, a sample
    /// or an instance's new state, the remote endpoint's.
    std::string guid;

    bool operator==(const observation&) const = default;

    static void fields(auto&& field) {
        field("at", &observation::at);
        field("entity", &observation::entity);
        field("event", &observation::event);
        field("count", &observation::count);
        field("key", &observation::key);
        field("number", &observation::number);
        field("last", &observation::last);
        field("bytes", &observation::bytes);
        field("policy", &observation::policy);
        field("text", &observation::text);
        field("measured", &observation::measured);
        field("guid", &observation::guid);
    }
};

/// A driver's answer to a round or a status request.
struct role_report {
    /// False when a step was refused or a wait ran out, so the rest of the round was left out.
    bool complete = true;
    /// Those made since the previous report, oldest first.
    std::vector<observation> observations;
    /// The end of what the driver printed. The client adds it when the role ends.
    std::string log;
    /// The next piece of a file for the results folder, in base64.
    std::string attachment;

    static void fields(auto&& field) {
        field("complete", &role_report::complete);
        field("observations", &role_report::observations);
        field("log", &role_report::log);
        field("attachment", &role_report::attachment);
    }
};

}  // namespace iop
