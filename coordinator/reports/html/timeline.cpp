#include "coordinator/reports/html/timeline.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <span>

#include "circuits/model/settings/policies.hpp"
#include "circuits/model/step.hpp"
#include "circuits/wire/rtps.hpp"
#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

using observations = std::span<const observation* const>;

constexpr std::size_t shortest_folded_run = 4;
constexpr std::size_t most_keys_named = 6;
constexpr std::size_t most_ranges_named = 8;
constexpr std::size_t longest_text = 300;

/// The others are the coordinator's bookkeeping, and their time means nothing.
bool is_timed(event_kind event) {
    using enum event_kind;
    return event != latencies && event != clock_error && event != answered && event != counted;
}

bool are_alike(const observation& one, const observation& other) {
    if (one.event != other.event) return false;
    if (one.event == event_kind::sample || one.event == event_kind::wrote) return true;
    return one.text() == other.text() && one.as<seen::conflict>().policy == other.as<seen::conflict>().policy &&
           one.key() == other.key();
}

std::int64_t total_of(observations run) {
    std::int64_t total = 0;
    for (const auto* each : run) total += std::clamp<std::int64_t>(each->count, 0, INT32_MAX);
    return total;
}

/// The numbers of one key in the order in which they came, so that a gap, a repeat or a swap shows.
struct key_numbers {
    std::string_view key;
    std::vector<std::pair<std::int64_t, std::int64_t>> ranges;

    void add(std::int64_t first, std::int64_t last) {
        if (!ranges.empty()) {
            auto& [from, to] = ranges.back();
            const bool is_another_primer = to == primer_number && first == primer_number;
            const bool follows = to > 0 && to < std::numeric_limits<std::int64_t>::max() && first == to + 1;
            if (is_another_primer || follows) {
                to = last;
                return;
            }
        }
        ranges.emplace_back(first, last);
    }

    [[nodiscard]] std::string text() const {
        const auto label = key.empty() ? "" : one_line(key, longest_text) + " ";
        const auto only = std::pair(ranges.front().first, ranges.front().first);
        if (ranges.size() > 1 && std::ranges::count(ranges, only) == std::ssize(ranges)) {
            return fmt::format("{}{} ×{}", label, only.first, ranges.size());
        }
        std::vector<std::string> parts;
        for (std::size_t i = 0; i < ranges.size(); ++i) {
            const auto [from, to] = ranges[i];
            if (i + 1 < most_ranges_named || i + 1 == ranges.size()) {
                const auto single = from == primer_number ? "primer" : std::to_string(from);
                parts.push_back(from == to ? single : fmt::format("{}–{}", from, to));
            } else if (i + 1 == most_ranges_named) {
                parts.emplace_back("…");
            }
        }
        return label + join(parts, ", ");
    }
};

std::string numbers_text(observations run) {
    std::vector<key_numbers> keys;
    bool has_more_keys = false;
    for (const auto* each : run) {
        auto found = std::ranges::find(keys, each->key(), &key_numbers::key);
        if (found == keys.end()) {
            has_more_keys = keys.size() == most_keys_named;
            if (has_more_keys) continue;
            found = keys.insert(found, {.key = each->key()});
        }
        found->add(each->number(), each->event == event_kind::wrote ? each->as<seen::run>().last : each->number());
    }
    std::vector<std::string> parts;
    parts.reserve(keys.size());
    for (const auto& each : keys) parts.push_back(each.text());
    return join(parts, "; ") + (has_more_keys ? "; and other keys" : "");
}

std::string text_of_run(observations run) {
    const auto& first = *run.front();
    const auto total = total_of(run);
    const auto said = one_line(first.text(), longest_text);
    auto text = name_of(first.event);
    std::ranges::replace(text, '_', ' ');
    switch (first.event) {
        case event_kind::wrote:
            // A run of writes has the time of its first alone.
            return fmt::format("{} {}: {}", total == 1 ? "wrote" : "began writing", counted(total, "sample"),
                               numbers_text(run));
        case event_kind::sample:
            return fmt::format("took {}: {}{}", counted(total, "sample"), numbers_text(run),
                               run.size() > 1 || said.empty() ? "" : " " + said);
        case event_kind::timed_out:
            return fmt::format("gave up waiting for '{}' at {} of {}", said, first.number(),
                               first.as<seen::shortfall>().last);
        case event_kind::peer_joined: return fmt::format("discovered the {} participant", said);
        case event_kind::called: return "called " + said + (total > 1 ? fmt::format(" ×{}", total) : "");
        case event_kind::discovered: text = "discovered a remote endpoint"; break;
        case event_kind::marked: text = "mark: counts start afresh"; break;
        case event_kind::incompatible: text += " " + policy_label(first.as<seen::conflict>().policy); break;
        case event_kind::corrupt:
        case event_kind::write_failed: text += " " + numbers_text(run); break;
        default: text += first.key().empty() ? "" : " " + one_line(first.key(), longest_text);
    }
    if (total > 1) text += fmt::format(" ×{}", total);
    if (const auto& measured = first.as<seen::figures>().measured; measured && run.size() == 1)
        return text + ": " + counted(measured->samples, "sample");
    return said.empty() ? text : text + ": " + said;
}

std::vector<observations> runs_of(observations lane) {
    std::vector<observations> runs;
    while (!lane.empty()) {
        std::size_t length = 1;
        while (length < lane.size() && are_alike(*lane.front(), *lane[length])) ++length;
        if (length < shortest_folded_run) length = 1;
        runs.push_back(lane.first(length));
        lane = lane.subspan(length);
    }
    return runs;
}

moment moment_of(observations run, std::optional<event_kind> event, std::string text) {
    const auto& first = *run.front();
    return {first.at, std::max(run.back()->at - first.at, duration{}), first.entity, event, std::move(text)};
}

void add_lane(observations lane, std::vector<moment>& timeline) {
    const auto runs = runs_of(lane);
    const auto add = [&](std::span<const observations> shown) {
        for (const auto run : shown) timeline.push_back(moment_of(run, run.front()->event, text_of_run(run)));
    };
    if (runs.size() <= max_moments_per_lane) return add(runs);
    const auto head = std::span(runs).first(max_moments_per_lane / 2);
    const auto tail = std::span(runs).last(max_moments_per_lane / 2 - 1);
    const observations between(runs[head.size()].data(), tail.front().data());
    add(head);
    timeline.push_back(
        moment_of(between, {}, counted(std::ssize(between), "more observation") + ", kept in run.jsonl"));
    add(tail);
}

moment packet_moment(const std::string& sender, const wire_passage& passage, const std::string& text) {
    return {passage.at,
            {},
            sender,
            {},
            fmt::format("frame {}: {}", passage.frame, one_line(text, longest_text)),
            passage.read_by.empty() ? "unread_packet" : "packet"};
}

std::string change_text(const wire_sample& change) {
    if (change.status == 0)
        return fmt::format("DATA {} {}", change.key, change.number ? std::to_string(*change.number) : "");
    return fmt::format("{} {}", (change.status & rtps::disposed) != 0 ? "dispose" : "unregister", change.key);
}

/// Of a run of samples that fared alike, it shows the first and counts the others.
void add_packets(const wire_evidence& wire, std::vector<moment>& timeline) {
    std::vector<moment> packets;
    packets.reserve(wire.announcements.size() + wire.samples.size());
    for (const auto& each : wire.announcements)
        packets.push_back(packet_moment(each.entity, each.passage, "announces " + each.entity));
    const auto fares_alike = [](const wire_sample& one, const wire_sample& other) {
        return one.status == 0 && other.status == 0 && one.writer == other.writer && one.key == other.key &&
               one.passage.read_by.empty() == other.passage.read_by.empty();
    };
    std::vector<const wire_sample*> changes;
    for (const auto& each : wire.samples) {
        if (each.number != primer_number || each.status != 0) changes.push_back(&each);
    }
    for (auto first = changes.begin(); first != changes.end() && packets.size() < max_moments_per_lane;) {
        const auto end = std::find_if_not(first + 1, changes.end(),
                                          [&](const wire_sample* each) { return fares_alike(**first, *each); });
        const auto more = end - first > 1 ? fmt::format(", and {} more", end - first - 1) : "";
        packets.push_back(
            packet_moment((*first)->writer, (*first)->passage, std::string(trim(change_text(**first))) + more));
        first = end;
    }
    packets.resize(std::min(packets.size(), max_moments_per_lane));
    std::ranges::move(packets, std::back_inserter(timeline));
}

}  // namespace

std::vector<moment> timeline_of(const history& observed) {
    std::map<std::string_view, std::vector<const observation*>> lanes;
    for (const auto& each : observed.observations) {
        if (is_timed(each.event) && (lanes.size() < max_lanes || lanes.contains(each.entity))) {
            lanes[each.entity].push_back(&each);
        }
    }
    std::vector<moment> timeline;
    for (const auto& [name, lane] : lanes) add_lane(lane, timeline);
    if (observed.wire) add_packets(*observed.wire, timeline);
    return timeline;
}

}  // namespace iop
