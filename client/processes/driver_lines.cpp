#include "client/processes/driver_lines.hpp"

#include "support/json/json_fields.hpp"

// Instantiated once, in model_json.cpp.
extern template std::string iop::to_json_text(const iop::role&);

namespace iop::driver_lines {
namespace {

/// A reason travels in a header, and ends up on one line of a report.
constexpr std::size_t max_reason_size = 1000;
constexpr std::size_t max_quote_size = 120;

struct hello_version {
    int protocol = 0;

    IOP_MEMBERS(hello_version, protocol)
};

struct refusal {
    std::string reason;

    IOP_MEMBERS(refusal, reason)
};

struct ending {
    bool reusable = false;

    IOP_MEMBERS(ending, reusable)
};

/// The position of the quote that closes the string which opens at `opening`, or one at or past the end.
std::size_t end_of_string(std::string_view text, std::size_t opening) {
    auto position = opening + 1;
    while (position < text.size() && text[position] != '"') position += text[position] == '\\' ? 2 : 1;
    return position;
}

/// The rest of `line` from the value of the object's own member `name` on. Empty if it has none.
std::string_view from_value_of(std::string_view name, std::string_view line) {
    if (!trim(line).starts_with('{')) return {};
    int depth = 0;
    std::string_view member;
    for (std::size_t i = 0; i < line.size(); ++i) {
        switch (line[i]) {
            case '{':
            case '[': ++depth; break;
            case '}':
            case ']': --depth; break;
            case ':':
                if (depth == 1 && member == name) return trim(line.substr(i + 1));
                break;
            case '"': {
                const auto opening = std::exchange(i, end_of_string(line, i));
                member = line.substr(opening + 1, i - opening - 1);
                break;
            }
            default: break;
        }
    }
    return {};
}

}  // namespace

std::string assign(const role& part) { return R"({"type":"role","role":)" + to_json_text(part) + "}"; }

std::string start(std::int64_t round) { return R"({"type":"start","round":)" + std::to_string(round) + "}"; }

std::string_view type_of(std::string_view line) {
    const auto value = from_value_of("type", line);
    const auto end = value.starts_with('"') ? end_of_string(value, 0) : value.size();
    return end < value.size() ? value.substr(1, end - 1) : std::string_view();
}

bool is_complete(std::string_view line) { return !from_value_of("complete", line).starts_with("false"); }

client_info read_hello(std::string_view line) {
    if (type_of(line) != "hello") throw input_error("expected hello, but it printed " + quote(line));
    const auto hello = parse_json(line);
    const auto protocol = from_json_value<hello_version>(hello).protocol;
    if (protocol != driver_protocol_version) {
        throw input_error("it speaks version " + std::to_string(protocol) + " of the driver protocol, not " +
                          std::to_string(driver_protocol_version));
    }
    const auto said = from_json_value<client_info>(hello);
    if (said.implementation.empty() || said.version.empty()) {
        throw input_error("its hello does not name the implementation and its version");
    }
    return {.implementation = said.implementation,
            .version = said.version,
            .features = std::min(said.features, newest_features),
            .lacks = said.lacks,
            .settings = said.settings,
            .obstacle = said.obstacle,
            .domains = said.domains,
            .hindrance = said.hindrance,
            .warnings = said.warnings,
            .defaults = said.defaults,
            .reasons = said.reasons};
}

std::string read_reason(std::string_view line) {
    const auto reason = from_json_value<refusal>(parse_json(line)).reason;
    if (reason.empty()) throw input_error("it gave no reason in " + quote(line));
    return printable(reason.substr(0, max_reason_size));
}

bool is_reusable(std::string_view line) { return from_json_value<ending>(parse_json(line)).reusable; }

std::string quote(std::string_view line) {
    return "'" + printable(line.substr(0, max_quote_size)) + (line.size() > max_quote_size ? "...'" : "'");
}

}  // namespace iop::driver_lines
