#include "circuits/judging/wire/read_wire.hpp"

#include <algorithm>

#include "circuits/judging/wire/sample_reader.hpp"
#include "circuits/judging/wire/secure_wire.hpp"
#include "circuits/wire/discovery.hpp"

namespace iop {
namespace {

struct change {
    rtps::guid writer{};
    std::int64_t sequence = 0;
    std::string sender;
    unsigned status = 0;
    change_content content;
    wire_passage passage;
    /// The address, the port and the first fragment of each part that was sent.
    std::set<std::tuple<in_addr_t, in_port_t, std::uint32_t>> parts_sent;
    /// By role.
    std::map<std::string, std::set<std::uint32_t>> fragments_read;
};

/// Follows each change through the frames.
class change_tracker {
  public:
    void take(std::int64_t frame, const datagram& packet, duration began) {
        for (const auto& each : rtps::decode(packet.bytes)) {
            if (!each.writer.is_of_user() && !each.writer.is_of_discovery()) continue;
            if (each.carries_data()) add_part(change_of(each, frame, packet.at - began, packet), each, frame, packet);
            for (const auto sequence : each.asked) {
                const auto found = places_.find(place_of(each, sequence, ""));
                if (found != places_.end() && packet.readers.contains(changes_[found->second].sender))
                    changes_[found->second].passage.asked_in = frame;
            }
        }
    }

    [[nodiscard]] const std::vector<change>& changes() const { return changes_; }

  private:
    using place = std::tuple<rtps::guid, std::int64_t, std::string>;

    /// A discovery server may pass an announcement on under its writer's name, and after a restart uses its own numbers
    /// again.
    static place place_of(const rtps::submessage& part, std::int64_t sequence, const std::string& sender) {
        if (part.writer.is_of_user()) return {part.writer, sequence, ""};
        return {part.writer, sequence, sender + std::string(part.id == rtps::kind::data ? part.payload : "")};
    }

    change& change_of(const rtps::submessage& part, std::int64_t frame, duration at, const datagram& packet) {
        const auto [entry, is_new] = places_.try_emplace(place_of(part, part.sequence, packet.sender), changes_.size());
        if (is_new)
            changes_.push_back({.writer = part.writer,
                                .sequence = part.sequence,
                                .sender = packet.sender,
                                .passage = {.frame = frame, .at = at}});
        return changes_[entry->second];
    }

    static void add_part(change& target, const rtps::submessage& part, std::int64_t frame, const datagram& packet) {
        add_content(target.content, part);
        target.status |= part.status;
        auto& passage = target.passage;
        if (std::exchange(passage.last_frame, frame) != frame && packet.became == fate::dropped) ++passage.dropped;
        const auto length = std::max<std::size_t>(part.fragment_size, 1);
        const bool is_fragment = part.id == rtps::kind::data_frag;
        const auto parts = is_fragment ? (part.payload.size() + length - 1) / length : 1;
        const auto all_parts = is_fragment ? (part.sample_size + length - 1) / length : 1;
        for (std::uint32_t index = 0; index < std::min(parts, most_parts_in_one); ++index) {
            const auto number = part.first_fragment + index;
            const bool is_new = target.parts_sent.emplace(packet.to.sin_addr.s_addr, packet.to.sin_port, number).second;
            if (!is_new && passage.repeated_in == 0) passage.repeated_in = frame;
            for (const auto& role : packet.readers) {
                auto& read = target.fragments_read[role];
                read.insert(number);
                if (read.size() == all_parts) passage.read_by.emplace(role, frame);
            }
        }
    }

    /// The capture has dropped frames too, so the fragments come in order.
    static void add_content(change_content& target, const rtps::submessage& part) {
        if (target.is_whole) return;
        if (!target.timestamp) target.timestamp = part.timestamp;
        if (target.key_hash.empty()) target.key_hash = part.key_hash;
        target.is_key = part.is_key;
        const bool is_fragment = part.id == rtps::kind::data_frag;
        if (!is_fragment || target.payload.size() == std::size_t{part.first_fragment - 1} * part.fragment_size)
            target.payload += part.payload;
        target.is_whole = !is_fragment || target.payload.size() >= part.sample_size;
    }

    static constexpr std::size_t most_parts_in_one = 256;

    std::vector<change> changes_;
    std::map<place, std::size_t> places_;
};

/// Tells whose a GUID is.
class owners {
  public:
    owners(const test_case& subject, const history& observed) : subject_(subject) {
        for (const auto& each : observed.observations) {
            if (each.event != event_kind::created || each.guid().empty()) continue;
            const auto found = std::ranges::find(
                subject.endpoints, each.entity, [](auto& one) -> auto& { return one.spec.id; });
            if (found != subject.endpoints.end()) known_[each.guid()] = &*found;
        }
    }

    /// For a driver that tells no GUIDs: the only endpoint of that kind and topic in the announcing role.
    void learn(const rtps::endpoint_data& said, const std::string& role) {
        const bool is_writer = (said.endpoint.back() & 0x0fU) == 2 || (said.endpoint.back() & 0x0fU) == 3;
        std::vector<const endpoint*> fitting;
        for (const auto& each : subject_.endpoints) {
            if (each.role == role && each.is_writer() == is_writer &&
                said.parameters.at("topic").starts_with(each.spec.topic))
                fitting.push_back(&each);
        }
        if (fitting.size() == 1 && said.endpoint.is_of_user())
            known_.emplace(rtps::text_of(said.endpoint), fitting.front());
    }

    /// Null for a stranger's.
    [[nodiscard]] const endpoint* of(const rtps::guid& id) const {
        const auto found = known_.find(rtps::text_of(id));
        return found == known_.end() ? nullptr : found->second;
    }

  private:
    const test_case& subject_;
    std::map<std::string, const endpoint*> known_;
};

}  // namespace

wire_evidence read_wire(const test_case& subject, const trial& finished) {
    const auto& links = finished.observed.links;
    wire_evidence found{.is_whole = finished.observed.all_links().unrecorded == 0};
    for (const auto& each : subject.endpoints)
        found.is_whole = found.is_whole && links.contains(each.role) && links.at(each.role).datagrams > 0;

    found.sightings = find_markers(subject, finished.packets);
    if (subject.security) {
        found.handshakes = find_handshakes(finished.packets);
        return found;
    }

    change_tracker tracker;
    for (std::int64_t frame = 0; const auto& each : finished.packets) tracker.take(++frame, each, finished.began);
    owners known(subject, finished.observed);
    for (const auto& each : tracker.changes()) {
        if (!each.writer.is_of_discovery() || !each.content.is_whole || each.status != 0) continue;
        const auto said = rtps::decode_endpoint(each.content.payload);
        if (!said) continue;
        known.learn(*said, each.sender);
        if (const auto* owner = known.of(said->endpoint))
            found.announcements.push_back({owner->spec.id, said->parameters, said->defect, each.passage, each.sender});
    }

    std::map<const endpoint*, sample_reader> readers;
    for (const auto& each : tracker.changes()) {
        if (!each.writer.is_of_user()) continue;
        const auto* owner = known.of(each.writer);
        // It may be one of the case's own, whose driver tells no GUID.
        if (owner == nullptr) {
            found.is_whole = found.is_whole && each.sender.empty();
            continue;
        }
        auto& added = found.samples.emplace_back(wire_sample{
            .writer = owner->spec.id, .sequence = each.sequence, .status = each.status, .passage = each.passage});
        readers.try_emplace(owner, *owner, subject).first->second.read(each.content, added);
    }
    return found;
}

}  // namespace iop
