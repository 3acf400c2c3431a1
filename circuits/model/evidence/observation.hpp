#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "circuits/model/evidence/link_counts.hpp"
#include "circuits/model/evidence/reading.hpp"
#include "circuits/model/settings/qos.hpp"

namespace iop {

/// What a driver can observe, as `docs/drivers.md` defines it. `decided` is never observed: to await it is to await
/// `matched` or `incompatible`, whichever the library chooses. A client notes those from `impaired` to `thawed`. The
/// coordinator notes `respawned`, and the last three: its bound on the error of a one-way latency in nanoseconds, a
/// role's answer to its last request, and the MESSAGE_COUNT of a client that reports nothing else.
IOP_ENUM(event_kind, peer_joined, foreign_participant, created, refused, workaround, discovered, matched, unmatched,
         incompatible, decided, wrote, write_failed, sample, marked, deadline_missed, timed_out, corrupt, sample_lost,
         sample_rejected, acknowledged, unacknowledged, alive, not_alive, liveliness_lost, disposed, no_writers,
         inconsistent_topic, chose_qos, operation_failed, deleted, killed, changed, change_refused, called, impaired,
         cut, mended, frozen, thawed, respawned, returned, interval, latencies, totals, clock_error, answered, counted)

/// Whether a mark starts the count of an entity's `event` afresh. What concerns its matches is counted from its
/// creation.
bool is_reset_by_mark(event_kind event);

/// Whether it is done to a process, whose driver therefore never hears of it.
constexpr bool is_from_outside(event_kind event) {
    return event >= event_kind::impaired && event <= event_kind::respawned;
}

/// What an event comes with. A `guid` has 32 hex digits, and is empty where the library does not tell.
namespace seen {

/// There is a payload, and the program does not say how long it is.
constexpr std::int64_t untold_length = -1;

struct sample {
    std::string key;
    std::int64_t number = 0;
    /// The length of its payload, or `untold_length`.
    std::int64_t bytes = 0;
    /// Its values, or what is wrong with it.
    std::string text;
    /// Of its writer.
    std::string guid;
    IOP_MEMBERS(sample, key, number, bytes, text, guid)
};

/// Writes whose numbers count up from `number` to `last`, or are all the same.
struct run {
    std::string key;
    std::int64_t number = 0;
    std::int64_t last = 0;
    IOP_MEMBERS(run, key, number, last)
};

/// The entity's own in `created`, and otherwise its counterpart's.
struct identity {
    std::string guid;
    IOP_MEMBERS(identity, guid)
};

struct conflict {
    policy_id policy = policy_id::other;
    std::string guid;
    IOP_MEMBERS(conflict, policy, guid)
};

struct instance {
    std::string key;
    /// Of the writer that ended it.
    std::string guid;
    IOP_MEMBERS(instance, key, guid)
};

struct failed_call {
    std::string key;
    std::int64_t number = 0;
    std::string text;
    IOP_MEMBERS(failed_call, key, number, text)
};

/// Of `last` awaited `text`, only `number` came.
struct shortfall {
    std::string text;
    std::int64_t number = 0;
    std::int64_t last = 0;
    IOP_MEMBERS(shortfall, text, number, last)
};

struct figures {
    std::optional<reading> measured;
    IOP_MEMBERS(figures, measured)
};

struct note {
    std::string text;
    std::int64_t number = 0;
    IOP_MEMBERS(note, text, number)
};

using details = std::variant<note, sample, run, identity, conflict, instance, failed_call, shortfall, figures>;

}  // namespace seen

struct observation {
    /// From a driver: its system clock, since 1970. In a `history`: since the case began, on the coordinator's clock.
    duration at{};
    /// Empty from a driver when it concerns the participant; the coordinator then puts in the role's name.
    std::string entity;
    event_kind event = event_kind::sample;
    /// How many occurrences this stands for: a status's change in count, or the length of a run of writes.
    std::int64_t count = 1;
    seen::details details;

    /// The shape that goes with its event.
    [[nodiscard]] seen::details empty_details() const;

    /// Empty if it has another shape.
    template <class Details>
    [[nodiscard]] const Details& as() const {
        static const Details none{};
        const auto* held = std::get_if<Details>(&details);
        return held == nullptr ? none : *held;
    }

    /// For what takes any event, as a filter does. Each is empty or 0 in a shape that lacks it.
    [[nodiscard]] const std::string& key() const;
    [[nodiscard]] std::int64_t number() const;
    [[nodiscard]] const std::string& text() const;
    [[nodiscard]] const std::string& guid() const;
    void set_guid(const std::string& guid);

    IOP_MEMBERS(observation, at, entity, event, count, details)
};

/// A file for the results folder, or its next piece.
struct attached_file {
    enum class kind { packets, raw_timings };

    kind holds = kind::packets;
    std::string bytes;
};

/// A driver's answer to a round or a status request.
struct role_report {
    /// False when a step was refused or a wait ran out, so the rest of the round was left out.
    bool complete = true;
    /// Those made since the previous report, oldest first.
    std::vector<observation> observations;
    /// The end of what the driver printed. The client adds it when the role ends.
    std::string log;
    std::optional<attached_file> file;
    /// The client adds this too.
    std::optional<link_counts> link;

    IOP_MEMBERS(role_report, complete, observations, log, link)
};

/// Both protocols carry a report's file in base64, as `attachment`, and only the request tells what it holds.
std::string report_text(const role_report& report);
/// Throws `input_error`.
role_report read_report(std::string_view text, attached_file::kind requested = {});

}  // namespace iop
