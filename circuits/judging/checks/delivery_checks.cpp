#include "circuits/judging/checks/delivery_checks.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/checks/sample_checks.hpp"
#include "circuits/types/values.hpp"

namespace iop {
namespace {

findings compare_count(const std::string& who, std::string_view verb, std::int64_t actual, std::int64_t expected) {
    if (actual == expected) return {};
    return {{who + ".wrong-count", fmt::format("{} {} {}, not {}", who, verb, counted(actual, "message"), expected)}};
}

findings check_message_count(const std::string& role, std::string_view verb, std::int64_t expected,
                             const history& observed) {
    if (observed.of(role, event_kind::counted).empty()) {
        return {{role + ".no-count", fmt::format("the {}'s REPORT has no integer MESSAGE_COUNT", role)}};
    }
    return compare_count(role, verb, observed.total(role, event_kind::counted), expected);
}

std::int64_t owed_to(const std::string& role, const test_case& subject) {
    std::int64_t owed = 0;
    for (const auto& each : subject.expectations) {
        if (each.kind == expectation_kind::delivered && subject.endpoint_named(each.reader).role == role) {
            owed += each.count;
        }
    }
    return owed;
}

findings check_each_sample(const expectation& promise, const endpoint& writer, const history& observed) {
    const auto taken = history_of(promise.reader, promise.writer, observed);
    auto found = check_lossless(taken, promise.count);
    if (!taken.numbers.empty() && std::ranges::min(taken.numbers) > 1) {
        found.push_back({promise.reader + ".lost", fmt::format("sample 1 never arrived at {}", promise.reader)});
    }
    const auto runs = observed.of(promise.writer, event_kind::wrote);
    for (const auto* each : observed.samples_of(promise.reader)) {
        if (each->bytes == writer.spec.bytes || !was_written(*each, runs)) continue;
        found.push_back({promise.reader + ".wrong-length",
                         fmt::format("sample {} came to {} with {}, not {}", each->number, promise.reader,
                                     counted(each->bytes, "byte"), writer.spec.bytes)});
        break;
    }
    return found;
}

}  // namespace

bool reports_only_a_count(const std::string& role, const history& observed) {
    return observed.total(role, event_kind::answered) > 0;
}

findings check_delivered(const expectation& promise, const test_case& subject, const history& observed) {
    const auto& writer = subject.endpoint_named(promise.writer);
    const auto& reader = subject.endpoint_named(promise.reader);
    const bool has_counted_writer = reports_only_a_count(writer.role, observed);
    if (has_counted_writer) {
        auto found = check_message_count(writer.role, "sent", promise.count, observed);
        if (!found.empty()) return found;
    }
    if (reports_only_a_count(reader.role, observed)) {
        return check_message_count(reader.role, "received", owed_to(reader.role, subject), observed);
    }
    if (has_counted_writer) {
        return compare_count(promise.reader, "took", std::ssize(observed.samples_of(promise.reader)), promise.count);
    }
    return check_each_sample(promise, writer, observed);
}

findings check_values(const expectation& promise, const history& observed) {
    const auto runs = observed.of(promise.writer, event_kind::wrote);
    for (const auto* each : observed.samples_of(promise.reader)) {
        if (!was_written(*each, runs)) continue;
        if (const auto difference = find_difference(promise.values, each->text)) {
            return {{promise.reader + ".wrong-values",
                     fmt::format("sample {} came to {} with {}", each->number, promise.reader, *difference)}};
        }
    }
    return check_received(history_of(promise.reader, promise.writer, observed), 1);
}

findings check_payloads(const history& observed) {
    findings found;
    for (const auto& each : observed.observations) {
        if (each.event != event_kind::corrupt) continue;
        found.push_back({each.entity + ".corrupt",
                         fmt::format("sample {} came to {} changed: {}", each.number, each.entity, each.text)});
    }
    return found;
}

findings check_answered(const history& observed) {
    findings found;
    for (const std::string role : names_of(side{})) {
        if (observed.total(role, event_kind::answered) == 0) {
            found.push_back({role + ".no-report", fmt::format("the {} sent no report", role)});
        }
    }
    return found;
}

}  // namespace iop
