#include "circuits/planning/pacing.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "circuits/model/script.hpp"

namespace iop {
namespace {

/// The headers of a sample, and its share of heartbeats and acknowledgements.
constexpr std::int64_t sample_overhead = 200;
constexpr std::int64_t discovery_bytes = 1000;
constexpr std::int64_t most_windows = 1000;
/// A stream of small samples gets this part of a link, as many run at once.
constexpr int streams_per_link = 32;

/// A sample goes once to each process that reads it, and through a broker once to each reader.
std::int64_t wire_bytes(const endpoint& writer, const test_case& subject) {
    std::set<std::string> destinations;
    for (const auto& each : subject.endpoints) {
        if (!each.is_writer() && each.can_meet(writer))
            destinations.insert(subject.transport == transport_kind::dds ? each.role : each.spec.id);
    }
    return (writer.spec.bytes + std::ssize(writer.spec.values) + sample_overhead) * std::ssize(destinations);
}

std::map<std::string, std::int64_t> wire_bytes_by_writer(const test_case& subject) {
    std::map<std::string, std::int64_t> sizes;
    for (const auto& each : subject.endpoints) {
        if (each.is_writer()) sizes[each.spec.id] = wire_bytes(each, subject);
    }
    return sizes;
}

/// Writes the samples after `from` up to `to` of each of `whole`, and waits for them.
stage window_of(const stage& whole, std::int64_t from, std::int64_t to, const test_case& subject) {
    stage window;
    for (auto each : whole) {
        auto& count = each.base.as<action::writing>()->count;
        count = std::min(count, to) - from;
        if (count > 0) window.push_back(std::move(each));
    }
    std::ranges::move(delivery_waits(subject, to), std::back_inserter(window));
    return window;
}

}  // namespace

duration transfer_time(std::int64_t bytes, double rate) {
    const std::chrono::duration<double> seconds(static_cast<double>(bytes) / rate);
    return std::chrono::duration_cast<duration>(std::min<std::chrono::duration<double>>(seconds, 24h));
}

void write_in_windows(test_case& target, double rate) {
    auto& script = target.script;
    const auto whole = std::ranges::find_if(script, [](const stage& steps) {
        const auto* writing = steps.empty() ? nullptr : steps.front().base.as<action::write>();
        return writing != nullptr && steps.front().is_implicit && writing->period == 0s;
    });
    if (target.transport != transport_kind::dds || whole == script.end()) return;
    std::int64_t bytes_per_turn = 0;
    std::int64_t turns = 0;
    for (const auto& each : *whole) {
        bytes_per_turn += wire_bytes(target.endpoint_named(each.base.entity), target);
        turns = std::max(turns, each.base.as<action::writing>()->count);
    }
    const auto turn_time = std::max<duration>(transfer_time(bytes_per_turn, rate), 1us);
    const auto window = std::max(longest_burst_time / 2 / turn_time, (turns + most_windows - 1) / most_windows);
    std::vector<stage> windows;
    for (std::int64_t from = 0; from < turns; from += window)
        windows.push_back(window_of(*whole, from, from + window, target));
    // The stage after it has the waits for all the samples.
    script.insert(script.erase(whole, whole + 2), windows.begin(), windows.end());
}

void slow_down_writes(test_case& target, double rate) {
    const auto sizes = wire_bytes_by_writer(target);
    for (auto& steps : target.script) {
        for (auto& each : steps) {
            auto* writing = each.base.as<action::writing>();
            if (writing == nullptr || writing->period) continue;
            const auto time = transfer_time(sizes.at(each.base.entity), rate);
            const auto period = std::min(time * streams_per_link, std::max(time * 2, longest_queue_time));
            // A vendor's shape_main takes only whole milliseconds.
            if (period > pace{}.write_period) writing->period = std::chrono::ceil<std::chrono::milliseconds>(period);
        }
    }
}

traffic_volume volume_of(const test_case& subject) {
    const auto sizes = wire_bytes_by_writer(subject);
    traffic_volume volume;
    for (const auto& steps : subject.script) {
        std::int64_t in_flight = 0;
        for (const auto& each : steps) {
            const auto* writing = each.base.as<action::writing>();
            if (writing == nullptr || each.primes) continue;
            const auto size = sizes.at(each.base.entity) * writing->instances;
            volume.total += size * (each.base.is<action::stream>() ? 1 : writing->count);
            // An AMQP writer waits for the broker to take each message.
            if (subject.transport == transport_kind::amqp) {
                in_flight = std::max(in_flight, size);
            } else {
                in_flight += size * (writing->period == 0s ? writing->count : 1);
            }
        }
        volume.in_flight = std::max(volume.in_flight, in_flight);
    }
    volume.in_flight += discovery_bytes * std::ssize(subject.endpoints);
    return volume;
}

}  // namespace iop
