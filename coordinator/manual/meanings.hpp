#pragma once

#include <vector>

/// What the words of the case language mean, in Markdown. All else in its reference follows from the model.
namespace iop::manual {

struct meaning {
    /// Separated by spaces. They share a row.
    const char* names;
    const char* text;
};
using meanings = std::vector<meaning>;

inline const meanings of_case{
    {"title", "What it shows, in a sentence"},
    {"rule", "The rule of a standard that it tests"},
    {"transport", "`amqp` sends its samples through the broker. A suite may give it for all its cases"},
    {"participant_lease", "The lease of the participants that it does not declare. `0s` is the library's"},
    {"batch",
     "Up to 64 variants share their processes, which is far faster. Each is still judged alone. After a crash or a "
     "hang they run again in smaller batches, until the case at fault is found"},
    {"over", "The [transport](transports.md) of all its participants. Shared memory comes beside UDP"},
};

inline const meanings of_ends{
    {"id", "Its name in steps, expectations and reports. By default `writer` or `reader`"},
    {"topic",
     "By default the first declared one, or `Square`. The run adds a suffix, so that cases do not hear each other"},
    {"type",
     "One of [your own](own-types.md#in-a-suite-file), or a struct from [`idl/`](../idl). `Blob`, `Keyless` and "
     "`LongShapeType` have a payload. The key of `Int32Keyed` and `Int64Keyed` is an integer"},
    {"key", "What a writer writes"},
    {"number", "The same. Unset, it counts up from 1"},
    {"bytes", "The length of a writer's payload, such as `500` or `64K`"},
    {"values", "A writer's [other members](drivers.md#roles), such as `{\"a\": 11}`. By default all are zero"},
    {"key_filter", "A reader's content filter, which passes this key alone"},
    {"filter", "A reader's content filter, in the standard's SQL"},
    {"filter_parameters", "What `%0` and so on stand for in it. Text needs its quotes: `'RED'`"},
    {"read_period", "How often a reader takes. `0s` is on arrival, and `infinite` only in a `<take>` step"},
    {"type_name", "The name under which the type is registered"},
    {"type_information",
     "Whether discovery describes the type. Unset, Cyclone does and Fast DDS does not, except with [your own "
     "configuration](installing.md#your-own-configuration)"},
    {"consistency", "A reader's TYPE_CONSISTENCY_ENFORCEMENT. `unannounced` leaves the policy out of discovery"},
    {"ignore_sequence_bounds ignore_string_bounds ignore_member_names ignore_enum_literal_names prevent_type_widening "
     "force_type_validation",
     "A reader's flags. Unset is the library's default"},
    {"workarounds",
     "`false` forbids the driver's [workarounds](drivers.md#the-fast-dds-and-cyclone-dds-drivers) for the type"},
    {"stock",
     "No tuning and no workaround, as under [`--stock`](answer.md#out-of-the-box), for its whole participant. The QoS "
     "stays as the case has it"},
    {"key_hashes", "Its participant sends the key hash with every change. Fast DDS always does"},
    {"fresh_samples", "A reader takes each sample into a new buffer"},
};

inline const meanings of_amqp{
    {"route", "Every reader gets each sample, or with `queue` one of them"},
    {"persistent", "A writer marks its messages as durable"},
    {"mandatory",
     "A message with no route is observed as `returned`; with `false` it is sent settled. Unset, the write fails"},
    {"ack_mode",
     "A reader accepts each message just after handing it on (`auto`), just before (`pre_ack`), once it is taken "
     "(`client`) or ten at a time (`dups_ok`); asks for settled ones (`no_ack`); rejects each; or releases each, and "
     "accepts it when it comes again. `tx` is unsupported"},
    {"exclusive", "Of the queue behind a reader. Unset is whatever suits the broker"},
    {"durable", "Of that queue"},
    {"prefetch", "How many messages the broker may send ahead of those taken. 0 sets no bound"},
    {"active", "`false` gives the broker no credit before the reader's first `<take>`"},
    {"transactional immediate no_local", "Unsupported, as AMQP 1.0 or Proton lacks them"},
};

inline const meanings of_security{
    {"rtps discovery liveliness submessages", "The protection of each"},
    {"payload", "The same, without the two kinds with origin"},
    {"keys", "P-256, or RSA with 2,048 bits"},
    {"handshake_by", "The lower hash of a certificate's subject starts, so the run chooses the names"},
    {"admits_unsecured", "Whether a participant with no certificate is let in"},
    {"open_topics", "Globs over the topics that have no protection and no access control"},
};

inline const meanings of_participant{
    {"certificate", "`none` is no security at all. One of an unknown authority trusts its peers"},
    {"permissions", "What is wrong with its permissions, if anything"},
    {"otherwise", "What holds where no `<allow>` or `<deny>` fits"},
    {"discovery_server",
     "A Fast DDS discovery server, of which all the others are clients. Give it a reader, so that steps can name it"},
};

inline const meanings of_steps{
    {"create", "Creates the entity here and not at the start, or again after `<delete>`"},
    {"delete kill", "Deletes the entity, or kills its process with no goodbye"},
    {"respawn", "Starts a killed process anew, and creates its entities. Its writers count from 1 again"},
    {"delete_participant start_participant",
     "Deletes the entity's participant with all in it. Starts it and creates its entities, here and not at the start, "
     "or again"},
    {"freeze thaw", "Stops the entity's process, and lets it go on. With `for` it thaws by itself"},
    {"set", "Changes any [QoS setting](#qos). A refusal fails the case, unless it expects the event `change_refused`"},
    {"set_filter", "Changes the parameters of a reader's filter"},
    {"prime",
     "Repeats a small [primer](glossary.md) until every matched reader has it, then marks all. Without it a volatile "
     "reader may miss the first samples. No expectation counts primers. If none arrives, the finding is `prime-failed` "
     "and no later step is blamed"},
    {"write",
     "Writes samples, if `backdate` is given with a source timestamp that far in the past. With `instances`, a writer "
     "of shapes writes each number to so many keys: `BLUE`, `BLUE1` and so on"},
    {"stream stop",
     "Writes in the background, by default until the case ends. With `in_sets_of`, so many numbers are one coherent "
     "set"},
    {"wait_for_acks", "Waits until the readers have acknowledged all"},
    {"register dispose unregister", "Registers or ends an instance"},
    {"assert_liveliness assert_participant", "Asserts the writer, or its participant"},
    {"begin_coherent end_coherent", "Enclose a coherent set"},
    {"take", "Takes all that the reader holds"},
    {"stall resume", "Stops the reader from taking by itself, and lets it again"},
    {"mark", "The entity's samples and events before this do not count. Its matches do"},
    {"await",
     "Waits for [observations](drivers.md#observations). It gives up after `within` without progress, by default "
     "`expected_after` plus a sixth of `timeout`. That fails the case unless it is `optional`"},
    {"pause", "Waits"},
    {"impair", "From here on the process sends through [that network](faults.md#networks), on top of any `--network`"},
    {"cut", "An outage, `outgoing`, `incoming` or by default `both`. With `for` the step takes that long, and ends it"},
    {"drop",
     "Drops the `nth` datagram from here on with a new `sample`, a `fragment`, a `heartbeat` or an `acknack`, or "
     "`times` such in a row. `last_sample` is that of the `<write>` steps that follow. Of `discovery` it drops all by "
     "default"},
    {"tamper",
     "Changes one bit in the middle of the payload of the `nth` datagram from here on with a new sample. That needs "
     "256 `bytes`"},
    {"mend", "Ends what those have begun"},
};

inline const meanings of_expectations{
    {"matched", "Both ends report the match"},
    {"incompatible",
     "Both ends report an incompatibility and name only listed policies, and nothing matches or arrives"},
    {"no_match", "Nothing matches or arrives, while a witness circuit between the same processes delivers"},
    {"received", "At least `count` samples arrived, if given among the reader's first `among_first`"},
    {"increasing", "At least `count` arrived, each with a higher number than the one before"},
    {"lossless", "The same, with no gap after the first"},
    {"thinned", "Of the first `count`, at most `run` numbers are in a row, and then at least `gap` are missing"},
    {"whole_sets", "As `<lossless>`, and the samples of each set of `size` were taken within that time"},
    {"in_order", "As `<increasing>`, and in the order of their writes across the instances too"},
    {"delivered", "Samples 1 to `count` arrived, each once, in order and at full length"},
    {"only",
     "At least `count` arrived from that writer, and none from another; with `once_seen`, none after its first"},
    {"first", "The first sample has that number, or one above that"},
    {"last", "The last sample has that number"},
    {"took", "Just those numbers arrived, in that order, such as `3-5, 9`"},
    {"complete", "Every sample that the writer's library accepted arrived, once and in order"},
    {"values", "Each sample, or each with that `number`, holds these members, by default the writer's `values`"},
    {"reports",
     "The entity observed the event that often. `when=\"before_mark\"` looks before its mark. `<never>` is the same "
     "for not at all, and a case needs more than that"},
    {"in_time",
     "The entity observed the event, by default a `sample`, at most `within` after the last `after`: by default "
     "`mended`, or such as `cut`, `impaired`, `thawed`, `killed`, `respawned` or `changed`. `of` says whose. Every "
     "report gives the time"},
    {"announced",
     "Its last announcement in discovery has that value: of a policy that is announced, `type_name`, "
     "`type_information` or `filter`. Without `parameter`, its first has the policies of the case"},
    {"sent", "At least `count` of the writer's samples are in the packets, if given all in `xcdr1` or `xcdr2`"},
    {"repaired", "The writer sent `count` samples again, of which the link had dropped a datagram"},
    {"withheld", "The writer wrote those samples and sent none of them, while it sent another"},
    {"marker",
     "The writer's `payload`, or else its `key` or `topic`, is `readable` in a packet; or it is `hidden` in all, "
     "although a sample arrived. A payload needs 256 `bytes`, and a name 8 characters"},
    {"travels",
     "A sample of the writer arrived, and its process sent samples over `udp`, `udp6`, `tcp` or `shared_memory` alone"},
    {"introduced", "The other processes read its announcement from the discovery server alone"},
    {"refused", "The library refuses to create that writer or reader. Its steps are passed over"},
    {"answered", "Both roles answer STATUS_REQUEST. It is for a case with the transport `none`"},
    {"either", "One of its children holds, where the standard allows several results. `<all>` groups several as one"},
};

}  // namespace iop::manual
