#include "client/drivers/shapemain/output_line.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <map>

#include "support/text/text.hpp"

namespace iop::shapemain {
namespace {

constexpr auto npos = std::string_view::npos;

/// The number that follows the last `label`, if one does.
std::optional<std::int32_t> number_after(std::string_view line, std::string_view label) {
    const auto found = line.rfind(label);
    if (found == npos) return std::nullopt;
    const auto rest = trim(line.substr(found + label.size()));
    std::int32_t number = 0;
    if (std::from_chars(rest.data(), rest.data() + rest.size(), number).ec != std::errc{}) return std::nullopt;
    return number;
}

std::string letters_of(std::string_view text) {
    auto letters = lower_case(text);
    std::erase_if(letters, [](unsigned char each) { return std::isalpha(each) == 0; });
    return letters;
}

/// The line ends in `: ID (NAME)`, in `policy: NAME`, or after the listener's name. Vendors spell the name as they
/// like, and agree on the ids of DDS 1.4 only.
policy_id policy_in(std::string_view line) {
    if (line.ends_with("()")) return policy_id::unnamed;
    constexpr std::string_view label = "policy:";
    const auto labelled = line.rfind(label);
    const auto name =
        letters_of(line.substr(labelled != npos ? labelled + label.size() : std::min(line.rfind('('), line.size())));
    for (const std::string_view each : names_of(policy_id{})) {
        if (name.starts_with(letters_of(each)) || name.starts_with("dds" + letters_of(each)))
            return enum_named<policy_id>(each);
    }
    using enum policy_id;
    static const std::map<int, policy_id> by_id{
        {2, durability}, {3, presentation}, {4, deadline},     {5, latency_budget},     {6, ownership},
        {8, liveliness}, {10, partition},   {11, reliability}, {12, destination_order}, {23, data_representation}};
    const auto found = by_id.find(number_after(line, ":").value_or(0));
    return found == by_id.end() ? other : found->second;
}

std::optional<observation> read_event(std::string_view line) {
    const auto listener = line.substr(0, line.find('('));
    const auto change = number_after(line, "change =").value_or(1);
    if (listener == "on_publication_matched" || listener == "on_subscription_matched") {
        return observation{.event = change < 0 ? event_kind::unmatched : event_kind::matched,
                           .count = std::abs(std::int64_t{change})};
    }
    if (listener == "on_offered_incompatible_qos" || listener == "on_requested_incompatible_qos")
        return observation{.event = event_kind::incompatible, .details = seen::conflict{policy_in(line)}};
    if (listener == "on_offered_deadline_missed" || listener == "on_requested_deadline_missed")
        return observation{.event = event_kind::deadline_missed, .count = std::max(change, 0)};
    if (listener == "on_inconsistent_topic") return observation{.event = event_kind::inconsistent_topic};
    return std::nullopt;
}

/// `TOPIC COLOUR X Y [SIZE]`. With the longer type, the last byte of its sequence may follow in braces. Or
/// `TOPIC COLOUR STATE`.
std::optional<observation> read_shape(std::string_view line) {
    auto words = split(line, ' ');
    std::erase(words, "");
    if (words.size() == 3 && words[2] == "NOT_ALIVE_DISPOSED_INSTANCE_STATE")
        return observation{.event = event_kind::disposed, .details = seen::instance{words[1]}};
    if (words.size() == 3 && words[2] == "NOT_ALIVE_NO_WRITERS_INSTANCE_STATE")
        return observation{.event = event_kind::no_writers, .details = seen::instance{words[1]}};
    std::optional<std::int32_t> last_byte;
    if (words.size() == 6 && words.back().starts_with('{')) {
        last_byte = number_after(words.back(), "{");
        words.pop_back();
    }
    if (words.size() != 5 || !words[4].starts_with('[') || !words[4].ends_with(']')) return std::nullopt;
    const auto size = number_after(words[4], "[");
    if (!size || !number_after(' ' + words[2], " ") || !number_after(' ' + words[3], " ")) return std::nullopt;
    return observation{.details = seen::sample{
                           words[1], *size, last_byte ? seen::untold_length : 0,
                           last_byte.value_or(255) == 255 ? "" : "its last byte is " + std::to_string(*last_byte)}};
}

}  // namespace

std::array<std::string_view, 2> separate_lines(std::string_view line) {
    const auto end = std::min(line.find("]on_"), line.find("}on_"));
    if (end == npos) return {line, {}};
    return {line.substr(0, end + 1), line.substr(end + 1)};
}

output_line read_output_line(std::string_view line) {
    line = trim(line);
    if (auto seen = line.starts_with("on_") ? read_event(line) : std::nullopt) return {line_kind::observed, *seen};
    if (auto seen = read_shape(line)) return {line_kind::observed, *seen};
    if (line.starts_with("Create writer for topic") || line.starts_with("Create reader for topic"))
        return {line_kind::observed, {.event = event_kind::created}};
    // With a capital, some programs say it of a policy that they were not asked for, and carry on.
    if (line.find("not supported") != npos) return {line_kind::unsupported};
    return {lower_case(line).starts_with("failed to create") ? line_kind::failure : line_kind::other};
}

}  // namespace iop::shapemain
