#include <algorithm>
#include <array>

#include "circuits/judging/causes/causes.hpp"
#include "circuits/judging/causes/impaired_link.hpp"

namespace iop {
namespace {

/// Neither a delay nor a lost packet makes a library do these.
constexpr std::array wrong_at_any_speed{
    "corrupt",          "wrong-length",   "wrong-values",       "wrong-policy",   "repeated", "refused",  "not-refused",
    "unexpected-match", "change-refused", "wrong-announcement", "wrong-encoding", "exposed",  "wrong-way"};

/// Samples that did not arrive.
constexpr std::array missing_samples{"no-samples", "no-sample",   "too-few",    "lost",           "missing-samples",
                                     "timed-out",  "wrong-first", "wrong-last", "writer-missing", "wrong-count"};

/// What else follows when packets do not arrive, besides the reports that never came, whose kinds start with "no-".
constexpr std::array missing_packets{"unacknowledged",   "write-failed",     "too-slow",
                                     "too-late",         "wrong-samples",    "excess-deadline_missed",
                                     "excess-not_alive", "excess-unmatched", "excess-sample_lost"};

std::string_view entity_of(const finding& one) { return std::string_view(one.code).substr(0, one.code.rfind('.')); }

std::string_view kind_of(const finding& one) { return std::string_view(one.code).substr(one.code.rfind('.') + 1); }

bool is_among(const finding& one, const auto& kinds) { return std::ranges::count(kinds, kind_of(one)) > 0; }

bool follows_from_loss(const finding& one) {
    return kind_of(one).starts_with("no-") || is_among(one, missing_samples) || is_among(one, missing_packets) ||
           kind_of(one).find("prim") != std::string_view::npos;
}

/// Those that no known issue accounts for.
findings news_in(findings found, const std::vector<const known_failure*>& known) {
    for (const auto* each : known) {
        std::erase_if(found, [&](const finding& one) {
            return std::ranges::count(each->findings, one.code) + std::ranges::count(each->maybe, one.code) > 0;
        });
    }
    return found;
}

/// Set when each finding is of samples that a best-effort reader missed, while datagrams to it were lost.
cause explain_as_best_effort(const findings& news, const test_case& subject, const trial& finished) {
    cause last;
    for (const auto& one : news) {
        const auto reader = std::ranges::find_if(subject.endpoints, [&](const endpoint& each) {
            return !each.is_writer() && each.spec.id == entity_of(one);
        });
        if (reader == subject.endpoints.end() || !is_among(one, missing_samples)) return std::nullopt;
        last = find_unrepaired_loss(subject, *reader, finished);
        if (!last) break;
    }
    return last;
}

}  // namespace

bool may_follow_from_the_link(const findings& found, const std::vector<const known_failure*>& known) {
    const auto news = news_in(found, known);
    return !news.empty() && std::ranges::none_of(news, [](const finding& one) {
        return is_among(one, wrong_at_any_speed) || kind_of(one) == "crashed" || kind_of(one) == "invented";
    });
}

cause find_cause(const verdict& judged, const test_case& subject, const trial& finished,
                 const std::vector<const known_failure*>& known, const std::vector<client_info>& clients) {
    if (judged.outcome == outcome_kind::pass || judged.outcome == outcome_kind::unsupported) return std::nullopt;
    const auto news = news_in(judged.found, known);
    const auto& hosts = finished.host;
    if (has_crash(finished.observed)) return explain_crashes(finished);
    // A known issue that occurs as recorded needs no other explanation.
    if (judged.outcome == outcome_kind::known_issue) return std::nullopt;

    const auto is_wrong_anyway = [](const finding& one) { return is_among(one, wrong_at_any_speed); };
    if (std::ranges::any_of(news,
                            [&](const finding& one) { return is_wrong_anyway(one) && kind_of(one) != "refused"; }))
        return std::nullopt;
    if (auto found = find_shortage(finished)) return found;
    if (auto found = find_lack_of_storage(subject, hosts)) return found;

    // Over AMQP it is the broker that refuses, and it may only have been slow.
    if (subject.transport == transport_kind::dds && std::ranges::any_of(news, is_wrong_anyway)) return std::nullopt;
    if (auto found = find_starvation(finished.stalls)) return found;
    // An error that is no finding, such as an interrupted run, has its cause already.
    if (judged.outcome == outcome_kind::error && judged.found.empty()) return std::nullopt;
    if (auto found = find_clock_step(hosts)) return found;
    if (auto found = find_clock_skew(subject, finished)) return found;

    if (!std::ranges::all_of(news, follows_from_loss)) return std::nullopt;
    if (auto found = find_hopeless_loss(finished.observed); found && !subject.network.empty()) return found;
    if (auto found = find_full_reassembly(hosts)) return found;
    if (auto found = find_own_limits(subject, finished, clients)) return found;
    return explain_as_best_effort(news, subject, finished);
}

}  // namespace iop
