#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/checks/sample_checks.hpp"

namespace iop::expected {
namespace {

findings compare_count(const std::string& who, std::string_view verb, std::int64_t actual, std::int64_t wanted) {
    if (actual == wanted) return {};
    return {{who + ".wrong-count", fmt::format("{} {} {}, not {}", who, verb, counted(actual, "message"), wanted)}};
}

findings check_message_count(const std::string& role, std::string_view verb, std::int64_t wanted,
                             const history& observed) {
    if (observed.of(role, event_kind::counted).empty())
        return {{role + ".no-count", fmt::format("the {}'s REPORT has no integer MESSAGE_COUNT", role)}};
    return compare_count(role, verb, observed.total(role, event_kind::counted), wanted);
}

std::int64_t owed_to(const std::string& role, const test_case& subject) {
    std::int64_t owed = 0;
    for (const auto* each : subject.all<delivered>())
        owed += subject.endpoint_named(each->reader).role == role ? each->count : 0;
    return owed;
}

findings check_each_sample(const delivered& promise, const test_case& subject, const history& observed) {
    const auto taken = history_of(promise, observed);
    auto found = check_lossless(taken, promise.count);
    if (!taken.numbers.empty() && std::ranges::min(taken.numbers) > 1)
        found.push_back({promise.reader + ".lost", fmt::format("sample 1 never arrived at {}", promise.reader)});
    std::ranges::move(check_lengths(promise, subject, observed), std::back_inserter(found));
    return found;
}

}  // namespace

/// The reader took the writer's samples 1 to `count`, each once, in order and at their full length. Of a client that
/// reports only a MESSAGE_COUNT, that count is all that can be checked.
findings delivered::check(const test_case& subject, const history& observed) const {
    const auto& writer = subject.endpoint_named(from);
    const auto& receiver = subject.endpoint_named(reader).role;
    const bool has_counted_writer = reports_only_a_count(writer.role, observed);
    if (has_counted_writer) {
        auto found = check_message_count(writer.role, "sent", count, observed);
        if (!found.empty()) return found;
    }
    if (reports_only_a_count(receiver, observed))
        return check_message_count(receiver, "received", owed_to(receiver, subject), observed);
    if (has_counted_writer) return compare_count(reader, "took", std::ssize(observed.samples_of(reader)), count);
    return check_each_sample(*this, subject, observed);
}

std::string delivered::wording(const test_case& /*subject*/) const {
    return takes(*this) + ", from the first on, each once, in order and unchanged";
}

}  // namespace iop::expected
