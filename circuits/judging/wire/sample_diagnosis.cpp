#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "circuits/judging/checks/packet_checks.hpp"
#include "circuits/judging/checks/sample_checks.hpp"
#include "circuits/judging/wire/diagnosis.hpp"
#include "circuits/wire/rtps.hpp"

namespace iop::diagnosis {
namespace {

constexpr std::int64_t most_numbers_tried = 100'000;

/// The numbers that `promise` owes its reader, of those that it has `taken` and those that it has not.
std::vector<std::int64_t> owed_by(const expectation& promise, const std::string& writer,
                                  const std::set<std::int64_t>& taken, const history& observed) {
    if (const auto* exact = promise.as<expected::took>()) return exact->numbers;
    if (const auto* end = promise.as<expected::last>()) return {end->number.value_or(0)};
    std::vector<std::int64_t> owed;
    const auto add = [&](std::int64_t first, std::int64_t last) {
        for (auto number = first; number <= last && std::ssize(owed) < most_numbers_tried; ++number)
            owed.push_back(number);
    };
    if (promise.is<expected::delivered>()) add(1, promise.count());
    if (promise.is<expected::lossless, expected::whole_sets>() && !taken.empty()) add(*taken.begin(), *taken.rbegin());
    if (!promise.is<expected::complete>()) return owed;
    for (const auto* each : observed.around_mark(writer, event_kind::wrote, mark_side::after_mark))
        add(each->number(), each->as<seen::run>().last);
    return owed;
}

bool has_written(const std::string& writer, std::int64_t number, const history& observed) {
    return std::ranges::any_of(observed.of(writer, event_kind::wrote), [&](const observation* each) {
        return each->number() <= number && number <= each->as<seen::run>().last;
    });
}

/// The packets tell which process has read a sample, and not whether that reader existed and knew the writer then.
bool has_lived_throughout(const endpoint& reader, const history& observed) {
    return observed.total(reader.spec.id, event_kind::created) == 1 &&
           observed.total(reader.spec.id, event_kind::unmatched) == 0;
}

packet_remark of_sample(const wire_sample& sample, const endpoint& reader, const history& observed) {
    const auto& wire = *observed.wire;
    const auto& passage = sample.passage;
    const auto name = fmt::format("sample {} of {}", sample.number.value_or(sample.sequence), sample.writer);
    const auto& id = reader.spec.id;
    if (!sample.difference.empty())
        return {fmt::format("frame {} has {} in bytes that differ from the reference CDR of its value: {}",
                            passage.frame, name, sample.difference),
                sample.writer};
    if (const auto frame = arrival_at(reader, passage); frame > 0) {
        const auto text = fmt::format("{} arrived in frame {}, and {} did not deliver it", name, frame, id);
        // A reliable reader must hold back what follows a gap.
        const bool follows_gap = std::ranges::any_of(wire.samples, [&](const wire_sample& other) {
            return other.writer == sample.writer && other.sequence < sample.sequence &&
                   arrival_at(reader, other.passage) == 0 && other.passage.dropped > 0;
        });
        if (follows_gap) return {text + "; an earlier one never arrived"};
        if (!has_lived_throughout(reader, observed))
            return {fmt::format("{} arrived in frame {}, but {} or its match came and went", name, frame, id)};
        return {text, sample.is_compared ? id : ""};
    }
    if (passage.asked_in > passage.last_frame)
        return {
            fmt::format("{} did not arrive, frame {} asked for it, and it was not sent again", name, passage.asked_in),
            wire.is_whole ? sample.writer : ""};
    return {fmt::format(
        "{} left in frame {} and never arrived whole{}", name, passage.frame,
        passage.dropped > 0 ? fmt::format("; the link dropped {} with it", counted(passage.dropped, "datagram")) : "")};
}

/// What became of the first sample that one of the case's promises owes `reader` and that it has not taken.
remark of_owed_sample(const endpoint& reader, const endpoint& writer, const test_case& subject,
                      const history& observed) {
    const auto& id = writer.spec.id;
    const auto samples = observed.wire->samples_of(id);
    for (const auto& promise : subject.expectations) {
        const auto* wanted = promise.as<expected::of_samples>();
        if (wanted == nullptr || wanted->reader != reader.spec.id || (!wanted->from.empty() && wanted->from != id))
            continue;
        const auto key = promise.is<expected::took>() ? promise.as<expected::took>()->key : "";
        const auto numbers = history_of(*wanted, observed, key).numbers;
        const std::set taken(numbers.begin(), numbers.end());
        for (const auto number : owed_by(promise, id, taken, observed)) {
            if (taken.contains(number) || !has_written(id, number, observed)) continue;
            const auto sent = std::ranges::find_if(samples, [&](const wire_sample* each) {
                return each->number == number && (key.empty() || each->key == key);
            });
            if (sent != samples.end()) return of_sample(**sent, reader, observed);
            const bool is_certain = observed.wire->is_whole &&
                                    std::ranges::all_of(samples, [](auto* each) { return each->number.has_value(); });
            return packet_remark{fmt::format("{} wrote sample {}, and no frame has it", id, number),
                                 is_certain ? id : ""};
        }
    }
    return std::nullopt;
}

/// For a reader that has taken nothing of `writer` since its mark.
remark of_silence(const endpoint& reader, const endpoint& writer, const history& observed) {
    const auto& id = writer.spec.id;
    const auto writes = observed.of(id, event_kind::wrote);
    if (writes.empty() || !history_of({reader.spec.id, id}, observed).numbers.empty()) return std::nullopt;
    const auto marks = observed.of(reader.spec.id, event_kind::marked);
    const auto since = marks.empty() ? duration::min() : marks.back()->at;
    auto samples = observed.wire->samples_of(id);
    std::erase_if(samples, [&](const wire_sample* each) { return each->passage.at < since; });
    if (samples.empty())
        return packet_remark{fmt::format("no frame has a sample of {}{}", id,
                                         marks.empty() ? "" : " after the mark of " + reader.spec.id),
                             observed.wire->is_whole && marks.empty() ? id : ""};
    const auto arrived =
        std::ranges::find_if(samples, [&](auto* each) { return arrival_at(reader, each->passage) > 0; });
    auto said = of_sample(arrived == samples.end() ? *samples.front() : **arrived, reader, observed);
    // What a reader owes under these depends on more than the one sample.
    if (said.at_fault == reader.spec.id && reader.spec.qos.ownership == ownership_kind::exclusive)
        said.at_fault.clear();
    return said;
}

}  // namespace

remark of_missing_samples(const endpoint& reader, const test_case& subject, const history& observed) {
    const auto writers = counterparts_of(reader, subject);
    for (const auto* each : writers) {
        if (auto said = of_owed_sample(reader, *each, subject, observed)) return said;
    }
    for (const auto* each : writers) {
        const bool is_expected = std::ranges::any_of(subject.all<expected::of_samples>(), [&](const auto* promise) {
            return promise->reader == reader.spec.id && (promise->from == each->spec.id || writers.size() == 1);
        });
        if (auto said = is_expected ? of_silence(reader, *each, observed) : std::nullopt) return said;
    }
    return std::nullopt;
}

remark of_values(const endpoint& reader, const test_case& subject, const history& observed) {
    std::vector<const wire_sample*> arrived;
    for (const auto* writer : counterparts_of(reader, subject)) {
        for (const auto* each : observed.wire->samples_of(writer->spec.id)) {
            if (arrival_at(reader, each->passage) == 0) continue;
            if (!each->difference.empty()) return of_sample(*each, reader, observed);
            arrived.push_back(each);
        }
    }
    if (arrived.empty()) return std::nullopt;
    const auto frames = fmt::format("the samples from frame {} on", arrived.front()->passage.frame);
    if (!std::ranges::all_of(arrived, &wire_sample::is_compared))
        return packet_remark{frames + " have a part for which there is no reference CDR"};
    return packet_remark{fmt::format("{} are the reference CDR of what was written, and {} delivered other values",
                                     frames, reader.spec.id),
                         reader.spec.id};
}

remark of_stale_samples(const endpoint& reader, const test_case& subject, const history& observed) {
    for (const auto* writer : counterparts_of(reader, subject)) {
        const auto& id = writer->spec.id;
        const auto lifespan = writer->spec.qos.lifespan;
        const auto announcements = observed.wire->announcements_of(id);
        if (lifespan == infinite || announcements.empty()) continue;
        const auto& said = *announcements.back();
        for (const auto* sent : observed.wire->samples_of(id)) {
            for (const auto* taken : observed.samples_of(reader.spec.id)) {
                const auto age = taken->at - sent->passage.at;
                if (taken->guid() != id || taken->number() != sent->number || taken->key() != sent->key ||
                    age <= lifespan)
                    continue;
                if (announced_value(said, "lifespan", *writer) != format_duration(lifespan))
                    return packet_remark{
                        fmt::format("frame {} announces {} without its lifespan", said.passage.frame, id), id};
                return packet_remark{fmt::format("frame {} announces the lifespan of {} of {}, and {} delivered sample "
                                                 "{} of frame {} when it was {} ms old",
                                                 said.passage.frame, format_duration(lifespan), id, reader.spec.id,
                                                 taken->number(), sent->passage.frame, age / 1ms),
                                     arrival_at(reader, said.passage) > 0 ? reader.spec.id : ""};
            }
        }
    }
    return std::nullopt;
}

remark of_instances(const endpoint& reader, const test_case& subject, const history& observed) {
    const auto& id = reader.spec.id;
    for (const auto* order : subject.steps<action::instance_call>()) {
        const auto& writer = subject.endpoint_named(order->entity);
        if (order->is<action::register_>() || !writer.can_meet(reader)) continue;
        const auto flag = order->is<action::dispose>() ? rtps::disposed : rtps::unregistered;
        std::vector<const wire_sample*> endings;
        for (const auto& each : observed.wire->samples) {
            if (each.writer == order->entity && (each.status & flag) != 0) endings.push_back(&each);
        }
        const auto call = fmt::format("the {} of {} by {}", order->name(), order->key(), order->entity);
        // A wait that ran out may have kept the script from getting that far.
        if (endings.empty()) return packet_remark{"no frame has " + call};
        const auto its = std::ranges::find(endings, order->key(), &wire_sample::key);
        if (its == endings.end())
            return packet_remark{fmt::format("frame {} has {}, with a key that the packets do not tie to that name",
                                             endings.front()->passage.frame, call)};
        const auto frame = arrival_at(reader, (*its)->passage);
        if (frame == 0)
            return packet_remark{fmt::format("{} left in frame {} and never arrived", call, (*its)->passage.frame)};
        std::set<std::string> ended;
        for (const auto event : {event_kind::disposed, event_kind::no_writers}) {
            for (const auto* each : observed.of(id, event)) ended.insert(each->key());
        }
        if (ended.contains(order->key())) continue;
        return packet_remark{fmt::format("{} arrived in frame {} with the right key, and {} ended {}", call, frame, id,
                                         ended.empty() ? "no instance" : printable(*ended.begin()) + " in its place"),
                             id};
    }
    return std::nullopt;
}

}  // namespace iop::diagnosis
