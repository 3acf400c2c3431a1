#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "support/text/described.hpp"
#include "support/text/duration.hpp"

/// What a case's packets show. Frames count from 1, as in its capture, and 0 stands for none.
namespace iop {

/// What became of one RTPS change: a sample, the end of an instance, or an announcement.
struct wire_passage {
    /// The first frame with a part of it, and the last.
    std::int64_t frame = 0;
    std::int64_t last_frame = 0;
    /// Of the first, since the case began.
    duration at{};
    /// How many of its frames the link has dropped.
    std::int64_t dropped = 0;
    /// The first that brings a part again to the same address.
    std::int64_t repeated_in = 0;
    /// The last request for it that its writer's process has read.
    std::int64_t asked_in = 0;
    /// By role: the frame with which that process had read all of it.
    std::map<std::string, std::int64_t> read_by;

    IOP_MEMBERS(wire_passage, frame, last_frame, at, dropped, repeated_in, asked_in, read_by)
};

struct wire_announcement {
    std::string entity;
    /// As in `rtps::endpoint_data`.
    std::map<std::string, std::string> parameters;
    std::string defect;
    wire_passage passage;
    /// The role that sent it, which a discovery server does for others.
    std::string sender;

    IOP_MEMBERS(wire_announcement, entity, parameters, defect, passage, sender)
};

struct wire_sample {
    std::string writer;
    std::int64_t sequence = 0;
    /// Empty and unset where the bytes do not tell.
    std::string key;
    std::optional<std::int64_t> number;
    std::string encoding;
    /// The flags of its PID_STATUS_INFO. With one, it ends an instance.
    unsigned status = 0;
    /// Whether all of it was compared with the reference CDR of what was written, and where it differs.
    bool is_compared = false;
    std::string difference;
    wire_passage passage;

    IOP_MEMBERS(wire_sample, writer, sequence, key, number, encoding, status, is_compared, difference, passage)
};

IOP_ENUM(handshake_part, request, reply, final_)

/// One message of DDS Security's handshake that a role has read from another, however often.
struct wire_handshake {
    std::string sender;
    std::string receiver;
    handshake_part part = handshake_part::request;
    std::int64_t frame = 0;
    std::int64_t last_frame = 0;
    /// The key agreement that it names, if it does.
    std::string agreement;

    IOP_MEMBERS(wire_handshake, sender, receiver, part, frame, last_frame, agreement)
};

struct wire_evidence {
    /// Each in the order of its first frame.
    std::vector<wire_announcement> announcements;
    std::vector<wire_sample> samples;
    /// False when packets may be missing, so that nothing follows from an absence.
    bool is_whole = true;
    /// A secure case has these in place of announcements and samples.
    std::vector<wire_handshake> handshakes;
    /// The first frame with each of the case's markers that is in one.
    std::map<std::string, std::int64_t> sightings;

    /// A writer's samples with data, but for its primers.
    [[nodiscard]] std::vector<const wire_sample*> samples_of(const std::string& writer) const;
    [[nodiscard]] std::vector<const wire_announcement*> announcements_of(const std::string& entity) const;

    IOP_MEMBERS(wire_evidence, announcements, samples, is_whole, handshakes, sightings)
};

}  // namespace iop
