#include "coordinator/reports/html/page_json.hpp"

#include <fmt/core.h>

#include <cmath>
#include <unordered_set>

#include "support/text/text.hpp"

namespace iop {

std::string json_string(std::string_view text) {
    std::string json = "\"";
    json.reserve(text.size() + 2);
    for (const char c : printable(text)) {
        switch (c) {
            case '"': json += "\\\""; break;
            case '\\': json += "\\\\"; break;
            case '\n': json += "\\n"; break;
            case '\t': json += "\\t"; break;
            // Without it, no text can close the element or open a comment.
            case '<': json += "\\u003c"; break;
            default: json += c;
        }
    }
    json += '"';
    return json;
}

std::string json_number(double value) { return std::isfinite(value) ? fmt::format("{:.7g}", value) : "null"; }

std::string json_array(const std::vector<std::string>& items) { return "[" + join(items, ",") + "]"; }

std::string json_object(std::initializer_list<std::pair<std::string_view, std::string>> members) {
    std::string json = "{";
    for (const auto& [name, value] : members) {
        json.append(json.size() == 1 ? "\"" : ",\"").append(name).append("\":").append(value);
    }
    json += '}';
    return json;
}

shared_json::shared_json(std::string json) {
    static std::unordered_set<std::string> copies;
    auto found = copies.find(json);
    if (found == copies.end()) {
        json.shrink_to_fit();
        found = copies.insert(std::move(json)).first;
    }
    text_ = &*found;
}

std::string shared_table::place_of(shared_json value) {
    const auto [place, is_new] = places_.try_emplace(&value.text(), values_.size());
    if (is_new) values_.push_back(value);
    return std::to_string(place->second);
}

}  // namespace iop
