#include "coordinator/exploring/search.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "circuits/judging/judge.hpp"
#include "coordinator/record/result.hpp"

namespace iop {
namespace {

constexpr std::size_t batch_size = 32;
/// A case with processes of its own costs as much as a dozen in a batch.
constexpr std::size_t cases_per_lone_case = 25;
constexpr std::size_t percent_with_random_types = 20;
constexpr std::size_t examples_per_pair = 3;
constexpr std::size_t most_inquiries = 10;
constexpr std::size_t failures_per_backlog = 4;
constexpr std::size_t most_unjudged = 500;
constexpr std::size_t most_misses = 20;
constexpr duration progress_period = 10s;
constexpr duration type_period = 2min;

/// How long after the last new case the shrinking may go on.
constexpr duration shrinking_time = 1min;

}  // namespace

search::search(search_settings settings, handler events)
    : settings_(std::move(settings)),
      events_(std::move(events)),
      types_(std::move(settings_.types), settings_.seed),
      discoveries_(settings_.rediscovers),
      luck_(settings_.seed) {}

void search::on_pairs(const std::vector<client_pair>& pairs) {
    for (const auto& each : pairs) {
        if (!each.plays({})) continue;
        clients_.push_back(each);
        pairs_.push_back({{each, settings_.known, !settings_.rediscovers, luck_.any()}});
        for (const auto* client : {each.sender, each.receiver}) {
            if (std::ranges::count(infos_, client->info.name, &client_info::name) == 0) infos_.push_back(client->info);
        }
    }
    began_ = last_judged_ = last_progress_ = last_renewal_ = events_.now();
    types_.renew(clients_);
}

bool search::is_for(std::size_t position, const client_pair& clients) const {
    const auto& wanted = plays_.at(position).pair->explorer.clients();
    return wanted.sender == clients.sender && wanted.receiver == clients.receiver;
}

bool search::is_drawing() const {
    return events_.now() - began_ < settings_.length && drawn_ < settings_.most_cases.value_or(SIZE_MAX) &&
           !std::ranges::all_of(pairs_, &pair_state::is_given_up);
}

bool search::is_overdue() const { return drawing_ended_ && events_.now() - *drawing_ended_ > shrinking_time; }

bool search::pull() {
    const auto before = given_;
    const auto now = events_.now();
    if (!is_drawing() && !drawing_ended_) drawing_ended_ = now;
    if (now - last_progress_ >= progress_period) {
        last_progress_ = now;
        events_.on_progress(fmt::format("{}: {}; shrinking {}", format_duration((now - began_) / 1s * 1s), tally_text(),
                                        inquiries_.size()));
    }
    if (now - last_renewal_ >= type_period && is_drawing() && !types_.is_busy()) {
        last_renewal_ = now;
        types_.renew(clients_);
    }
    // One round or one circuit at a time, as the coordinator answers nobody meanwhile.
    for (bool is_stuck = false; given_ == before && !is_stuck;) {
        open_inquiries();
        is_stuck = inquiries_.remove_if([&](inquiry& each) { return given_ == before && advance(each); }) == 0;
    }
    for (std::size_t tries = 0; given_ == before && is_drawing() && tries < 2 * most_misses * pairs_.size(); ++tries) {
        draw_circuit();
        if (!plays_.empty() || types_.is_busy()) break;
    }
    return given_ > before;
}

/// Neighbours of one family share a circuit. A participant describes all its types or none.
void search::give(std::vector<play> plays) {
    const auto kind_of = [](const play& each) {
        return std::pair(each.played->subject.batch, each.played->subject.endpoints.front().spec.model.has_value());
    };
    std::ranges::stable_sort(plays, {}, kind_of);
    const auto first = given_;
    for (auto& each : plays) {
        const auto [is_batched, has_types] = kind_of(each);
        const bool is_final = each.asked_by != nullptr && each.asked_by->work.is_confirming();
        auto& recipe = each.recipe;
        recipe = {.suite = is_final ? found_suite : "explored",
                  .name = fmt::format("case_{}", given_),
                  .family = is_batched ? fmt::format("batch_{}{}", first, has_types ? "_types" : "") : "",
                  .batch = is_batched};
        recipe.build = [played = each.played, suite = recipe.suite, name = recipe.name] {
            auto subject = played->subject;
            subject.suite = suite;
            subject.name = name;
            return subject;
        };
        plays_.emplace(given_++, std::move(each));
    }
}

void search::draw_circuit() {
    const auto under_way = [](const std::shared_ptr<int>& tokens) {
        return static_cast<std::size_t>(tokens.use_count() - 1);
    };
    const bool has_room_alone =
        under_way(lone_cases_) < settings_.circuits && drawn_alone_ * cases_per_lone_case < drawn_;
    const bool has_room_for_batch = under_way(batches_) < settings_.circuits;
    if (!has_room_alone && !has_room_for_batch) return;
    const bool is_alone = has_room_alone;
    auto& pair = pairs_[(is_alone ? lone_turns_ : turns_)++ % pairs_.size()];
    if (pair.is_given_up) return;

    const bool wants_types = types_.has_own() || luck_.chance(percent_with_random_types);
    const auto types =
        wants_types ? types_.ready_for(pair.explorer.clients(), is_alone) : std::vector<const type_pair*>();
    if (types.empty() && types_.has_own()) {
        if (!types_.is_busy() && ++pair.misses == most_misses) give_up(pair, "its libraries have none of the types");
        return;
    }
    const auto token = std::make_shared<std::shared_ptr<int>>(is_alone ? lone_cases_ : batches_);
    std::vector<play> plays;
    while (plays.size() < (is_alone ? 1 : batch_size) && is_drawing()) {
        auto drawn = pair.explorer.draw(is_alone, types);
        if (!drawn) break;
        ++drawn_;
        if (is_alone) ++drawn_alone_;
        plays.push_back(
            {.pair = &pair, .played = std::make_shared<realised_draft>(std::move(*drawn)), .circuit = token});
    }
    pair.misses = plays.empty() ? pair.misses + 1 : 0;
    if (pair.misses == most_misses) give_up(pair, pair.explorer.last_lack());
    give(std::move(plays));
}

void search::give_up(pair_state& pair, const std::string& cause) {
    if (!std::exchange(pair.is_given_up, true))
        events_.on_trouble(fmt::format("the search has given up on {}: {}", pair.explorer.label(), cause));
}

void search::on_trial(const trial& finished) {
    const auto ended = std::move(plays_.extract(finished.position).mapped());
    const auto judged = judge(ended.recipe.make(finished.parameters), finished, {}, infos_);
    const bool is_judged = judged.outcome == outcome_kind::pass || judged.outcome == outcome_kind::fail;
    if (judged.reason.starts_with(interruption_text)) return void(was_interrupted_ = true);
    if (!is_judged) last_error_ = judged.reason;
    ended.pair->unjudged = is_judged ? 0 : ended.pair->unjudged + 1;
    if (ended.pair->unjudged == most_unjudged) give_up(*ended.pair, judged.reason);
    if (ended.asked_by == nullptr) return note_new_case(ended, judged, finished);
    ended.asked_by->work.note(ended.index, judged, finished);
    --ended.asked_by->unplayed;
}

void search::note_new_case(const play& ended, const verdict& judged, const trial& finished) {
    ++outcomes_[judged.outcome];
    last_judged_ = events_.now();
    if (judged.outcome == outcome_kind::pass && ended.pair->examples < examples_per_pair) {
        ++ended.pair->examples;
        auto subject = ended.recipe.build();
        subject.suite = examples_suite;
        events_.on_kept(subject, finished);
    }
    if (judged.outcome != outcome_kind::fail) return;
    for (const auto& symptom : symptoms_of(judged.found, finished.observed)) {
        if (ended.pair->explorer.explains(symptom, ended.played->subject, judged.found)) continue;
        auto& failures = backlogs_[{ended.pair, symptom}].failures;
        failures.push_back({*ended.played, symptom, judged.found, finished});
        std::ranges::stable_sort(failures, std::greater{},
                                 [](const failure& each) { return size_of_draft(each.played.source); });
        if (failures.size() > failures_per_backlog) failures.erase(failures.begin());
    }
}

/// The rarest symptoms go first, and of each pair and symptom one at a time, as it may explain the others.
void search::open_inquiries() {
    while (inquiries_.size() < most_inquiries && !is_overdue()) {
        auto chosen = backlogs_.end();
        for (auto each = backlogs_.begin(); each != backlogs_.end(); ++each) {
            const auto is_about_it = [&](const inquiry& open) {
                return &open.pair == each->first.first && open.work.smallest().symptom == each->first.second;
            };
            if (each->second.failures.empty() || std::ranges::any_of(inquiries_, is_about_it)) continue;
            if (chosen == backlogs_.end() || each->second.investigated < chosen->second.investigated) chosen = each;
        }
        if (chosen == backlogs_.end()) return;
        auto& pair = *chosen->first.first;
        auto next = std::move(chosen->second.failures.back());
        chosen->second.failures.pop_back();
        if (pair.explorer.explains(next.symptom, next.played.subject, next.found)) continue;
        ++chosen->second.investigated;
        inquiries_.push_back({{std::move(next), pair.explorer, settings_.rediscovers, !types_.is_spent()}, pair});
    }
}

bool search::advance(inquiry& open) {
    if (open.unplayed > 0) return false;
    if (is_overdue() && !open.work.is_confirming()) {
        open.work.hurry();
        open.held.clear();
    }
    if (open.held.empty()) open.held = open.work.next_round();
    if (open.held.empty()) {
        close(open);
        return true;
    }
    const auto lacks_types = [&](const test_case& each) { return !types_.provide(each, open.pair.explorer.clients()); };
    if (std::ranges::count_if(open.held, lacks_types) > 0) return false;
    std::vector<play> plays;
    for (auto& each : std::exchange(open.held, {})) {
        plays.push_back({.pair = &open.pair,
                         .played = std::make_shared<realised_draft>(realised_draft{.subject = std::move(each)}),
                         .asked_by = &open,
                         .index = open.unplayed++});
    }
    give(std::move(plays));
    return false;
}

void search::close(const inquiry& ended) {
    if (!ended.work.is_proven()) return void(++unconfirmed_[ended.work.smallest().symptom]);
    const auto& failed = ended.work.smallest();
    ended.pair.explorer.learn({failed.symptom, failed.played.subject}, ended.work.known_issue());
    if (const auto subject = discoveries_.add(ended.work, ended.pair.explorer))
        events_.on_kept(*subject, failed.evidence);
}

std::string search::tally_text() const {
    const auto count = [&](outcome_kind outcome) { return outcomes_.contains(outcome) ? outcomes_.at(outcome) : 0; };
    const auto judged = count(outcome_kind::pass) + count(outcome_kind::fail);
    const std::chrono::duration<double> spent = std::max<duration>(last_judged_ - began_, 1ms);
    return fmt::format("{} judged ({:.0f} a second), {} failed, {} not judged; {} and {}",
                       counted(static_cast<std::int64_t>(judged), "case"), static_cast<double>(judged) / spent.count(),
                       count(outcome_kind::fail), count(outcome_kind::error) + count(outcome_kind::unsupported),
                       counted(static_cast<std::int64_t>(discoveries_.new_ones()), "new finding"),
                       counted(std::ssize(discoveries_.known_issues()), "known issue"));
}

std::string search::conclude() {
    for (const auto& each : std::exchange(inquiries_, {})) close(each);
    if (!was_interrupted_ && !infos_.empty() &&
        (is_drawing() || outcomes_[outcome_kind::pass] + outcomes_[outcome_kind::fail] == 0))
        events_.on_trouble("the search has broken off: " +
                           (last_error_.empty() ? "no case could be played" : last_error_));
    auto text = fmt::format("Seed {}{}: {}.", settings_.seed, was_interrupted_ ? ", interrupted" : "", tally_text());
    if (const auto& met = discoveries_.known_issues(); !met.empty())
        text += fmt::format("\nKnown issues: {}.", join({met.begin(), met.end()}, ", "));
    std::int64_t waiting = 0;
    for (const auto& [key, each] : backlogs_) waiting += std::ssize(each.failures);
    std::vector<std::string> passing;
    passing.reserve(unconfirmed_.size());
    for (const auto& [symptom, count] : unconfirmed_) passing.push_back(fmt::format("{} {}", count, symptom));
    if (!passing.empty()) text += fmt::format("\nFailures that did not come again: {}.", join(passing, ", "));
    if (!last_error_.empty()) text += fmt::format("\nThe last case that was not judged: {:.300}", last_error_);
    if (waiting > 0) text += fmt::format("\nThere was no time to look into {}.", counted(waiting, "failure"));
    return text;
}

}  // namespace iop
