#include "circuits/judging/wire/diagnosis.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/checks/match_checks.hpp"
#include "circuits/judging/checks/packet_checks.hpp"
#include "circuits/judging/checks/tracing.hpp"
#include "circuits/judging/wire/secure_wire.hpp"

namespace iop {
namespace diagnosis {
namespace {

/// What keeps the announcement of `end` from telling `hearer` the truth.
remark of_announcement(const endpoint& end, const endpoint& hearer, const wire_evidence& wire) {
    const auto all = wire.announcements_of(end.spec.id);
    const auto& id = end.spec.id;
    if (all.empty()) return packet_remark{fmt::format("no frame announces {}", id), wire.is_whole ? id : ""};
    const auto& first = *all.front();
    if (const auto mistake = first.defect.empty() ? misstatement_in(first, end) : first.defect; !mistake.empty())
        return packet_remark{fmt::format("frame {} announces {} with {}", first.passage.frame, id, mistake), id};
    if (arrival_at(hearer, all.back()->passage) > 0) return std::nullopt;
    return packet_remark{fmt::format("frame {} announces {}, but the process of {} never read it",
                                     all.back()->passage.frame, id, hearer.spec.id)};
}

/// Whether the case has an expectation of the two that `observer` may have broken in that way.
bool is_in_question(const endpoint& observer, const endpoint& other, bool has_matched, const test_case& subject,
                    const history& observed) {
    const matches told(observer.spec.id, subject, observed);
    const bool is_named = told.named.contains(other.spec.id);
    return std::ranges::any_of(subject.expectations, [&](const expectation& each) {
        const auto ids = each.subjects();
        if (!each.is<expected::of_match>() ||
            std::ranges::count(ids, observer.spec.id) + std::ranges::count(ids, other.spec.id) < 2)
            return false;
        return has_matched ? !each.is<expected::matched>() && (is_named || told.unnamed > 0)
                           : !each.is<expected::no_match>() && !is_named;
    });
}

}  // namespace

std::vector<const endpoint*> counterparts_of(const endpoint& end, const test_case& subject) {
    std::vector<const endpoint*> found;
    for (const auto& each : subject.endpoints) {
        if (each.is_writer() != end.is_writer() && each.can_meet(end)) found.push_back(&each);
    }
    return found;
}

std::int64_t arrival_at(const endpoint& end, const wire_passage& passage) {
    const auto found = passage.read_by.find(end.role);
    return found == passage.read_by.end() ? 0 : found->second;
}

remark of_matching(const endpoint& observer, bool has_matched, const test_case& subject, const history& observed) {
    for (const auto* other : counterparts_of(observer, subject)) {
        if (!is_in_question(observer, *other, has_matched, subject, observed)) continue;
        if (auto trouble = of_announcement(*other, observer, *observed.wire)) return trouble;
        const auto frame = arrival_at(observer, observed.wire->announcements_of(other->spec.id).back()->passage);
        const auto& id = observer.spec.id;
        const auto text = fmt::format(
            "frame {} brought {} the announcement of {}, with the policies that the case has set, and {} {}", frame, id,
            other->spec.id, id, has_matched ? "matched it" : "did not report what they call for");
        // A type's description may be fetched later, and is not decoded.
        const bool has_same_type = observer.spec.type == other->spec.type && observer.spec.model == other->spec.model &&
                                   observer.spec.typing == other->spec.typing && !observer.spec.model &&
                                   observer.spec.typing.type_information != true;
        return packet_remark{has_same_type ? text : text + "; their types play a part", has_same_type ? id : ""};
    }
    return std::nullopt;
}

remark of_lasting_match(const endpoint& observer, const test_case& subject, const history& observed) {
    for (const auto* order : subject.steps<action::set>()) {
        const auto& other = subject.endpoint_named(order->entity);
        const auto all = observed.wire->announcements_of(order->entity);
        if (all.empty() || !other.can_meet(observer) || observed.total(order->entity, event_kind::unmatched) == 0)
            continue;
        const auto frame = arrival_at(observer, all.back()->passage);
        for (const auto& [name, value] : order->as<action::set>()->changes) {
            if (frame == 0 || announced_value(*all.back(), name, other) != value) continue;
            return packet_remark{fmt::format("frame {} brought {} the new announcement of {}, with {}={}, and only {} "
                                             "ended their match",
                                             frame, observer.spec.id, order->entity, name, value, order->entity),
                                 observer.spec.id};
        }
    }
    return std::nullopt;
}

}  // namespace diagnosis

std::vector<packet_remark> diagnose(const test_case& subject, const history& recorded, const findings& found) {
    if (subject.security) return {describe_handshakes(*recorded.wire)};
    if (subject.over == carrier_kind::tcp || subject.over == carrier_kind::shared_memory)
        return {{"only what goes over UDP is recorded"}};
    using namespace diagnosis;
    const auto observed = traced(subject, recorded);
    const auto is_of = [](const finding& one, std::initializer_list<std::string_view> kinds) {
        return std::ranges::count(kinds, std::string_view(one.code).substr(one.code.rfind('.') + 1)) > 0;
    };
    const auto is_about_matching = [&](const finding& one) {
        return is_of(one, {"no-match", "no-incompatible", "unexpected-match"});
    };
    // What becomes of samples follows from whether the two have matched.
    const bool has_mismatch = std::ranges::any_of(found, is_about_matching);

    std::vector<packet_remark> remarks;
    for (const auto& one : found) {
        const auto end = std::ranges::find_if(
            subject.endpoints, [&](const endpoint& each) { return one.code.starts_with(each.spec.id + "."); });
        if (end == subject.endpoints.end() || has_mismatch != is_about_matching(one)) continue;
        remark said;
        if (has_mismatch) {
            const bool has_matched = std::ranges::count(found, end->spec.id + ".unexpected-match", &finding::code) > 0;
            said = of_matching(*end, has_matched, subject, observed);
        } else if (is_of(one, {"wrong-announcement", "unannounced", "wrong-encoding", "unexpected-packet"})) {
            said = {one.text, end->spec.id};
        } else if (is_of(one, {"no-unmatched"})) {
            said = of_lasting_match(*end, subject, observed);
        } else if (end->is_writer()) {
            continue;
        } else if (is_of(one, {"wrong-values", "invented"})) {
            said = of_values(*end, subject, observed);
        } else if (is_of(one, {"extra-samples", "excess-sample"})) {
            said = of_stale_samples(*end, subject, observed);
        } else if (is_of(one, {"no-disposed", "excess-disposed", "no-no_writers", "excess-no_writers"})) {
            said = of_instances(*end, subject, observed);
        } else if (is_of(one, {"no-samples", "no-sample", "too-few", "lost", "missing-samples", "wrong-samples",
                               "wrong-last"})) {
            said = of_missing_samples(*end, subject, observed);
        }
        if (said && std::ranges::count(remarks, *said) == 0) remarks.push_back(std::move(*said));
    }
    if (remarks.empty()) remarks.push_back({"no frame bears on this finding"});
    return remarks;
}

}  // namespace iop
