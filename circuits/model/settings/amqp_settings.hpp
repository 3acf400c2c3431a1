#pragma once

#include <optional>

#include "support/text/described.hpp"

namespace iop {

/// How a reader settles its messages: the modes of the Qpid specification, and AMQP 1.0's two other outcomes.
/// `docs/writing-cases.md` defines each.
IOP_ENUM(ack_kind, auto_, client, dups_ok, no_ack, pre_ack, tx, reject, release)

/// How an entity of an AMQP circuit uses the broker. Each member is an attribute of `<writer>` and `<reader>`, and a
/// need when it is not at its default.
struct amqp_settings {
    bool transactional = false;

    // A writer's.
    bool persistent = false;
    bool immediate = false;
    /// True observes a message with no route as `returned`, and false sends it pre-settled. Unset, the write fails.
    std::optional<bool> mandatory;

    // A reader's.
    ack_kind ack_mode = ack_kind::auto_;
    bool no_local = false;
    /// Of the queue behind a topic's reader. Unset is whatever suits the broker.
    std::optional<bool> exclusive;
    bool durable = false;
    /// How many messages the broker may send ahead of those taken. 0 sets no bound.
    int prefetch = 0;
    /// False gives the broker no credit before the reader's first `take`.
    bool active = true;

    bool operator==(const amqp_settings&) const = default;

    IOP_MEMBERS(amqp_settings, transactional, persistent, immediate, mandatory, ack_mode, no_local, exclusive, durable,
                prefetch, active)
};

}  // namespace iop
