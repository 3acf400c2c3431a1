#include "circuits/judging/wire/secure_wire.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "circuits/wire/rtps.hpp"

namespace iop {
namespace {

/// Whether any four words in a row are from a payload, of whichever sample and fragment.
bool has_payload(std::string_view bytes) {
    constexpr std::size_t words = 4;
    for (; bytes.size() >= words * 4; bytes.remove_prefix(1)) {
        cursor source(bytes, true);
        auto next = source.read<std::uint32_t>();
        std::size_t in_a_row = 1;
        while (in_a_row < words && source.read<std::uint32_t>() == (next += payload_word_step)) ++in_a_row;
        if (in_a_row == words) return true;
    }
    return false;
}

bool contains(std::string_view bytes, std::string_view text) { return bytes.find(text) != std::string_view::npos; }

std::string agreement_in(std::string_view bytes) {
    for (const auto* each : {"DH+MODP-2048-256", "ECDH+prime256v1-CEUM"}) {
        if (contains(bytes, each)) return each;
    }
    return "";
}

void add_handshake(wire_handshake next, std::vector<wire_handshake>& all) {
    const auto earlier = std::ranges::find_if(all, [&](const wire_handshake& each) {
        return std::tie(each.sender, each.receiver, each.part) == std::tie(next.sender, next.receiver, next.part);
    });
    if (earlier == all.end()) return all.push_back(std::move(next));
    earlier->last_frame = next.frame;
}

}  // namespace

std::map<std::string, std::int64_t> find_markers(const test_case& subject, const std::vector<datagram>& packets) {
    std::map<std::string, std::int64_t> first_frames;
    for (const auto* each : subject.all<expected::marker>()) {
        const auto& writer = subject.endpoint_named(each->entity);
        const auto first = std::ranges::find_if(packets, [&](const datagram& packet) {
            if (each->in == expected::marker_place::payload)
                return packet.sender == writer.role && has_payload(packet.bytes);
            return contains(packet.bytes, each->in == expected::marker_place::key ? writer.key : writer.spec.topic);
        });
        if (first != packets.end()) first_frames[each->label()] = first - packets.begin() + 1;
    }
    return first_frames;
}

/// No governance protects these messages, as there is no key yet.
std::vector<wire_handshake> find_handshakes(const std::vector<datagram>& packets) {
    std::vector<wire_handshake> found;
    for (std::int64_t frame = 0; const auto& packet : packets) {
        ++frame;
        for (const auto& [part, name] : {std::pair(handshake_part::request, "DDS:Auth:PKI-DH:1.0+Req"),
                                         {handshake_part::reply, "DDS:Auth:PKI-DH:1.0+Reply"},
                                         {handshake_part::final_, "DDS:Auth:PKI-DH:1.0+Final"}}) {
            if (packet.sender.empty() || !contains(packet.bytes, name)) continue;
            for (const auto& reader : packet.readers)
                add_handshake({packet.sender, reader, part, frame, frame, agreement_in(packet.bytes)}, found);
        }
    }
    return found;
}

packet_remark describe_handshakes(const wire_evidence& wire) {
    if (wire.handshakes.empty()) return {"no handshake reached anybody"};
    std::vector<std::string> parts;
    for (const auto& each : std::span(wire.handshakes).first(std::min<std::size_t>(wire.handshakes.size(), 6))) {
        const bool names_agreement = each.part == handshake_part::request && !each.agreement.empty();
        parts.push_back(fmt::format("the {}'s {}{} is in frame {}", each.sender, name_of(each.part),
                                    names_agreement ? " for " + each.agreement : "", each.frame));
    }
    const bool has_final = std::ranges::count(wire.handshakes, handshake_part::final_, &wire_handshake::part) > 0;
    return {(has_final ? "of the handshake, " : "the handshake broke off: ") + join(parts, ", ")};
}

}  // namespace iop
