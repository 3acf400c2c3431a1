#include <algorithm>

#include "support/json/json_fields.hpp"

namespace iop {
namespace {

constexpr int max_json_depth = 64;

/// The parser does not recurse, but copying and printing a value do.
void refuse_deep_nesting(std::string_view text) {
    int depth = 0;
    bool in_string = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (in_string) {
            if (c == '\\') ++i;
            in_string = c != '"';
        } else if (c == '"') {
            in_string = true;
        } else if (c == '[' || c == '{') {
            if (++depth > max_json_depth) throw input_error("JSON is nested more than 64 deep");
        } else if (c == ']' || c == '}') {
            --depth;
        }
    }
}

}  // namespace

nlohmann::json parse_json(std::string_view text) {
    refuse_deep_nesting(text);
    try {
        return nlohmann::json::parse(text);
    } catch (const nlohmann::json::exception& error) {
        throw input_error("not JSON: " + printable(std::string_view(error.what()).substr(0, 200)));
    }
}

std::string dump_json(const nlohmann::json& value) {
    return value.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

void json_detail::require(bool holds, const char* expected) {
    if (!holds) throw input_error(std::string("expected ") + expected);
}

void json_detail::rethrow_within(const char* member, const input_error& cause) {
    throw input_error(std::string(member) + ": " + cause.what());
}

void json_detail::refuse_unknown_members(const nlohmann::json& object, const std::vector<std::string>& known) {
    for (auto item = object.begin(); item != object.end(); ++item) {
        if (std::ranges::find(known, item.key()) == known.end()) {
            throw input_error(unknown_name("member", item.key(), known));
        }
    }
}

}  // namespace iop
