#include "client/drivers/shapemain/shape_entity.hpp"

#include <fmt/core.h>

#include <csignal>

#include "client/drivers/runtime/role_performer.hpp"
#include "client/drivers/shapemain/output_line.hpp"

namespace iop::shapemain {
namespace {

using std::chrono::steady_clock;

/// A writer that prints nothing for this long is asleep until its next turn, and not between a write and its line.
constexpr auto longest_print_delay = 1s;
/// Some libraries linger for a second when a writer is deleted.
constexpr auto exit_grace = 3s;

/// The client tells a crash by how the driver ends.
[[noreturn]] void end_as(exit_status status) {
    fmt::print(stderr, "shape_main {}\n", status.describe());
    if (status.signal != 0) {
        std::signal(status.signal, SIG_DFL);
        std::raise(status.signal);
    }
    std::_Exit(std::max(status.code, 1));
}

}  // namespace

shape_entity::shape_entity(const std::vector<std::string>& command, const entity& plan, observation_log& log)
    : plan_(plan),
      log_(log),
      program_(command, {.on_line =
                             [this](std::string_view line) {
                                 for (const auto each : separate_lines(line)) on_line(each);
                             },
                         .on_exit = [this](exit_status status) { on_exit(status); }}) {}

shape_entity::~shape_entity() {
    if (!asked_to_end_ || !program_.ends_by(*asked_to_end_ + exit_grace)) return;
    if (exit_->signal != 0 && exit_->signal != SIGINT && lack_.empty() && !is_refused_) end_as(*exit_);
}

void shape_entity::ask_to_end() {
    asked_to_end_ = steady_clock::now();
    program_.interrupt();
}

void shape_entity::finish() {
    ask_to_end();
    if (!program_.ends_by(steady_clock::now() + exit_grace * 3))
        throw std::runtime_error("shape_main did not end on SIGINT");
}

bool shape_entity::hides_matches() {
    const std::scoped_lock lock(mutex_);
    return is_match_inferred_;
}

void shape_entity::await_current_write() {
    if (plan_.kind != entity_kind::writer) return;
    std::unique_lock lock(mutex_);
    progress_.wait_for(lock, longest_print_delay, [this, before = shapes_] { return shapes_ > before || exit_; });
}

bool shape_entity::is_running() {
    const std::scoped_lock lock(mutex_);
    if (!lack_.empty()) throw role_declined("shape_main says: " + lack_);
    if (!exit_ || is_refused_ || asked_to_end_) return !is_refused_;
    if (has_begun_ || exit_->signal != 0) end_as(*exit_);
    throw std::runtime_error(fmt::format("shape_main {} before it created '{}'. Its last words: {}", exit_->describe(),
                                         plan_.id, last_words_));
}

void shape_entity::on_line(std::string_view line) {
    auto [kind, seen] = read_output_line(line);
    const bool is_shape = kind == line_kind::observed && seen.event == event_kind::sample;
    const std::scoped_lock lock(mutex_);
    if (is_shape && plan_.kind == entity_kind::writer) {
        log_.record_write(runs_[seen.key()], plan_.id, seen.key(), seen.number(), time_since_1970());
        ++shapes_;
        progress_.notify_all();
    } else if (kind == line_kind::observed) {
        has_begun_ = true;
        seen.entity = plan_.id;
        on_observation(std::move(seen));
    } else if (!trim(line).empty()) {
        last_words_ = printable(trim(line));
        fmt::print(stderr, "{}: {}\n", plan_.id, last_words_);
        if (kind == line_kind::unsupported && lack_.empty()) lack_ = last_words_;
        if (kind == line_kind::failure && !std::exchange(is_refused_, true))
            log_.record({.entity = plan_.id, .event = event_kind::refused, .details = seen::note{last_words_}});
        if (kind != line_kind::other) log_.interrupt();
    }
}

void shape_entity::on_observation(observation seen) {
    using enum event_kind;
    const auto event = seen.event;
    if (event == sample || event == disposed || event == no_writers) {
        // Each sample of an instance that has ended brings its state again.
        if (std::exchange(instance_states_.try_emplace(seen.key(), sample).first->second, event) == event &&
            event != sample)
            return;
    }
    if (event == matched && std::exchange(is_match_inferred_, false) && --seen.count == 0) return;
    // Some programs print no match for a reader, and some print it late.
    if (event == sample && !has_match_) {
        is_match_inferred_ = true;
        log_.record({.entity = plan_.id, .event = matched});
    }
    has_match_ = has_match_ || event == sample || event == matched;
    auto damage = seen;
    if (auto* shape = std::get_if<seen::sample>(&seen.details)) shape->text.clear();
    log_.record(std::move(seen));
    if (event != sample || damage.text().empty() || !plan_.is_long_shape()) return;
    damage.event = corrupt;
    log_.record(std::move(damage));
}

void shape_entity::on_exit(exit_status status) {
    const std::scoped_lock lock(mutex_);
    exit_ = status;
    progress_.notify_all();
    log_.interrupt();
}

}  // namespace iop::shapemain
