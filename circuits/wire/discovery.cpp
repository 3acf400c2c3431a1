#include "circuits/wire/discovery.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "support/text/duration.hpp"
#include "support/text/text.hpp"

namespace iop::rtps {
namespace {

std::string read_string(cursor& value) {
    value.align(4);
    const auto text = value.take(value.read<std::uint32_t>());
    return printable(text.substr(0, text.find('\0')));
}

std::string read_span(cursor& value) {
    const auto time = read_time(value);
    return format_duration(time == std::chrono::nanoseconds::max() ? infinite : std::chrono::round<duration>(time));
}

std::string choice(std::size_t index, std::initializer_list<const char*> names) {
    return index < names.size() ? names.begin()[index] : fmt::format("the unknown kind {}", index);
}

std::string read_list(cursor& value, auto read_one) {
    std::vector<std::string> items;
    for (auto left = value.read<std::uint32_t>(); left > 0 && value.left() > 0; --left)
        items.push_back(read_one(value));
    return join(items, ",");
}

/// XTypes 1.3, Annex B: it is a mutable struct in XCDR2, and so starts with its length.
bool is_type_information(cursor value) {
    const auto length = value.read<std::uint32_t>();
    return length <= value.left() && value.left() - length < 4;
}

/// RTPS 2.5, table 9.18, and XTypes 1.3, table 34.
void take_parameter(parameter given, endpoint_data& target) {
    auto& value = given.value;
    auto& said = target.parameters;
    const auto kind = [&](std::initializer_list<const char*> names) {
        return choice(value.read<std::uint32_t>(), names);
    };
    const auto flag = [&] { return choice(value.read<std::uint8_t>(), {"false", "true"}); };
    switch (given.id) {
        case 0x04: said["time_based_filter"] = read_span(value); break;
        case 0x05: said["topic"] = read_string(value); break;
        case 0x06: said["strength"] = std::to_string(value.read<std::int32_t>()); break;
        case 0x07: said["type_name"] = read_string(value); break;
        case 0x1a: said["reliability"] = kind({"the unknown kind 0", "best_effort", "reliable"}); break;
        case 0x1b:
            said["liveliness"] = kind({"automatic", "manual_by_participant", "manual_by_topic"});
            said["lease"] = read_span(value);
            break;
        case 0x1d: said["durability"] = kind({"volatile", "transient_local", "transient", "persistent"}); break;
        case 0x1f: said["ownership"] = kind({"shared", "exclusive"}); break;
        case 0x21:
            said["access_scope"] = kind({"instance", "topic", "group"});
            said["coherent_access"] = flag();
            said["ordered_access"] = flag();
            break;
        case 0x23: said["deadline"] = read_span(value); break;
        case 0x25: said["destination_order"] = kind({"by_reception_timestamp", "by_source_timestamp"}); break;
        case 0x27: said["latency_budget"] = read_span(value); break;
        case 0x29: said["partition"] = read_list(value, read_string); break;
        case 0x2b: said["lifespan"] = read_span(value); break;
        case 0x35:
            // The names of the filtered topic, the topic and the filter's class come first.
            for (int part = 0; part < 4; ++part) said["filter"] = read_string(value);
            break;
        case 0x5a: std::ranges::copy(value.take(target.endpoint.size()), target.endpoint.begin()); break;
        case 0x73:
            said["representation"] = read_list(value, [](cursor& list) {
                return choice(list.read<std::uint16_t>(), {"xcdr1", "xml", "xcdr2"});
            });
            if (said["representation"].empty()) said.erase("representation");
            break;
        case 0x75:
            said["type_information"] = "true";
            if (!is_type_information(value))
                target.defect = "a PID_TYPE_INFORMATION that is not in XCDR2, against Annex B of XTypes";
            break;
        default: break;
    }
    if (value.is_short()) target.defect = fmt::format("a parameter {:#06x} that is cut short", given.id);
}

}  // namespace

std::optional<endpoint_data> decode_endpoint(std::string_view payload) {
    constexpr std::uint16_t big_endian_list = 2;
    constexpr std::uint16_t little_endian_list = 3;
    cursor head(payload, false);
    const auto encapsulation = head.read<std::uint16_t>();
    if (encapsulation != big_endian_list && encapsulation != little_endian_list) return std::nullopt;
    head.take(2);
    cursor list(head.rest(), encapsulation == little_endian_list);
    endpoint_data found;
    for (const auto& each : read_parameters(list)) take_parameter(each, found);
    if (list.is_short()) found.defect = "a parameter list with no end";
    return found.parameters.contains("topic") ? std::optional(found) : std::nullopt;
}

std::string text_of(const guid& id) { return fmt::format("{:02x}", fmt::join(id, "")); }

}  // namespace iop::rtps
