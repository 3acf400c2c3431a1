#include "circuits/model/evidence/observation.hpp"

#include <fmt/core.h>

#include "support/json/json_fields.hpp"
#include "support/text/base64.hpp"

namespace iop {
namespace {

/// What `pick` takes from the details, or an empty value where it does not apply to their shape.
template <class Value>
const Value& member_of(const seen::details& details, auto pick) {
    static const Value none{};
    return *std::visit(overloaded{[&](const auto& held) -> decltype(pick(held)) { return pick(held); },
                                  [](const auto&...) { return &none; }},
                       details);
}

struct attachment_member {
    std::string attachment;
    IOP_MEMBERS(attachment_member, attachment)
};

}  // namespace

bool is_reset_by_mark(event_kind event) {
    using enum event_kind;
    constexpr std::array lasting{peer_joined, foreign_participant, created, refused, workaround, discovered, matched,
                                 unmatched,   incompatible,        decided, marked,  chose_qos,  called};
    return std::ranges::count(lasting, event) == 0 && !is_from_outside(event);
}

seen::details observation::empty_details() const {
    using enum event_kind;
    switch (event) {
        case sample:
        case corrupt: return seen::sample{};
        case wrote: return seen::run{};
        case created:
        case matched:
        case unmatched: return seen::identity{};
        case incompatible: return seen::conflict{};
        case disposed:
        case no_writers: return seen::instance{};
        case write_failed:
        case operation_failed: return seen::failed_call{};
        case timed_out: return seen::shortfall{};
        case interval:
        case latencies:
        case totals: return seen::figures{};
        default: return seen::note{};
    }
}

#define IOP_PICK(member) [](const auto& held) -> decltype(&held.member) { return &held.member; }
const std::string& observation::key() const { return member_of<std::string>(details, IOP_PICK(key)); }
std::int64_t observation::number() const { return member_of<std::int64_t>(details, IOP_PICK(number)); }
const std::string& observation::text() const { return member_of<std::string>(details, IOP_PICK(text)); }
const std::string& observation::guid() const { return member_of<std::string>(details, IOP_PICK(guid)); }
#undef IOP_PICK

void observation::set_guid(const std::string& guid) {
    std::visit(
        [&](auto& held) {
            if constexpr (requires { held.guid; }) held.guid = guid;
        },
        details);
}

// One observation at a time: a JSON tree of a whole report would be many times its size.
std::string report_text(const role_report& report) {
    auto line = fmt::format(R"({{"type":"report","complete":{},"observations":[)", report.complete);
    const char* separator = "";
    for (const auto& each : report.observations) {
        line += std::exchange(separator, ",");
        line += to_json_text(each);
    }
    line += "]";
    if (!report.log.empty()) line += R"(,"log":)" + dump_json(report.log);
    if (report.link) line += R"(,"link":)" + to_json_text(*report.link);
    if (report.file) line += R"(,"attachment":")" + to_base64(report.file->bytes) + '"';
    return line + "}";
}

role_report read_report(std::string_view text, attached_file::kind requested) {
    const auto source = parse_json(text);
    auto report = from_json_value<role_report>(source);
    if (const auto encoded = from_json_value<attachment_member>(source).attachment; !encoded.empty()) {
        report.file = {requested, from_base64(encoded)};
        if (report.file->bytes.empty()) throw input_error("attachment: expected base64");
    }
    return report;
}

}  // namespace iop
