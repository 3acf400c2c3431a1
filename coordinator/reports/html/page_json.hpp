#pragma once

#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

/// JSON on one line that is safe inside a `<script>` element. It is put together as text, because a tree of values for
/// each result would cost the coordinator more than judging it does.
namespace iop {

/// `printable` text in quotes, with no `<` left in it.
std::string json_string(std::string_view text);

/// `null` unless it is finite.
std::string json_number(double value);

inline std::string json_bool(bool value) { return value ? "true" : "false"; }

/// The items are JSON already.
std::string json_array(const std::vector<std::string>& items);

template <class Range, class ToJson>
std::string json_array(const Range& items, ToJson to_json) {
    std::vector<std::string> parts;
    parts.reserve(std::size(items));
    for (const auto& each : items) parts.push_back(std::invoke(to_json, each));
    return json_array(parts);
}

/// `[[name, text], ...]`, which keeps their order and allows any name.
template <class Range>
std::string json_pairs(const Range& pairs) {
    return json_array(pairs, [](const auto& each) {
        return json_array({json_string(each.first), json_string(each.second)});
    });
}

/// The names need no escaping, and the values are JSON already.
std::string json_object(std::initializer_list<std::pair<std::string_view, std::string>> members);

/// A JSON value that many results may have in common. Equal ones share one copy, which lasts as long as the process.
/// For one thread only.
class shared_json {
  public:
    explicit shared_json(std::string json = "null");

    [[nodiscard]] const std::string& text() const { return *text_; }

  private:
    const std::string* text_;
};

/// The page's list of shared values, in the order of their first use.
class shared_table {
  public:
    /// Its index, as JSON.
    std::string place_of(shared_json value);
    std::string place_of_text(std::string_view text) { return place_of(shared_json(json_string(text))); }

    [[nodiscard]] std::string json() const { return json_array(values_, &shared_json::text); }

  private:
    std::unordered_map<const std::string*, std::size_t> places_;
    std::vector<shared_json> values_;
};

}  // namespace iop
