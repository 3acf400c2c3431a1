#include "coordinator/reports/console.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "coordinator/reports/summary.hpp"
#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

constexpr auto redraw_period = 50ms;
constexpr std::string_view clear_line = "\r\x1b[K";
/// A larger run prints only its fails and errors, and a count now and then.
constexpr std::size_t most_plain_lines = 2000;
constexpr std::size_t count_period = 1000;

std::string_view variable(const char* name) {
    const char* value = std::getenv(name);
    return value == nullptr ? "" : value;
}

std::size_t terminal_width() {
    constexpr std::size_t usual_width = 80;
    winsize size{};
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : usual_width;
}

/// "shapes Test_Domain_0 fastdds -> cyclone".
std::string title_of(const result& subject) {
    return one_line(fmt::format("{} {} {}", subject.suite, subject.name, pair_text(subject)));
}

}  // namespace

std::string rough_time(duration length) {
    if (length < 100s)
        return fmt::format("{} s", length < 10s ? std::max<std::int64_t>(length / 1s, 1) : length / 5s * 5);
    return length < 100min ? fmt::format("{} min", (length + 30s) / 1min) : fmt::format("{} h", (length + 30min) / 1h);
}

std::string time_left_text(duration spent, std::size_t done, std::size_t total) {
    // The slowest cases go first.
    if (spent < 2s || done * 10 < total || done >= total) return {};
    return "about " + rough_time(spent / static_cast<std::int64_t>(done) * static_cast<std::int64_t>(total - done)) +
           " left";
}

console::console(std::ostream& out, bool is_terminal, bool strict, bool is_quiet)
    : out_(out),
      live_(is_terminal && variable("TERM") != "dumb"),
      colour_(live_ && variable("NO_COLOR").empty()),
      strict_(strict),
      is_quiet_(is_quiet) {}

void console::on_clients(const std::vector<client_info>& clients) {
    if (is_quiet_) return;
    labelled_lines lines;
    for (const auto& client : clients) {
        auto text = client.implementation + " " + client.version;
        if (!client.host.empty()) text += " on " + client.host;
        lines.emplace_back(client.name, one_line(text));
    }
    std::ranges::sort(lines);
    print_above_progress(counted(std::ssize(clients), "client") + " enlisted\n" + aligned(lines));
}

void console::on_warning(const std::string& text) { print_line("warning: " + text); }

void console::print_line(const std::string& text) { print_above_progress(printable(text) + "\n"); }

void console::on_result(const result& finished, std::size_t done, std::size_t total) {
    so_far_.add(finished);
    if (!began_) began_ = std::chrono::steady_clock::now();
    if (is_quiet_ || finished.was_not_run()) return;
    live_ ? show_progress(finished, done, total) : print_result(finished, done, total);
}

void console::on_end(const run_summary& run, const std::filesystem::path& folder) {
    if (!std::exchange(progress_, {}).empty()) out_ << clear_line;
    out_ << summary_text(run, folder, strict_, colour_, is_quiet_) << std::flush;
}

void console::print_result(const result& finished, std::size_t done, std::size_t total) {
    const auto& [outcome, reason, found] = finished.judged;
    const bool large = total > most_plain_lines;
    if (!large || fails_run(outcome, false)) {
        auto line =
            fmt::format("{} {} {}s", outcome_label(outcome), title_of(finished), seconds_text(finished.elapsed));
        if (!reason.empty()) line += ": " + one_line(reason);
        print_line(line);
    }
    if (large && done % count_period == 0) print_line(fmt::format("{}/{} done: {}", done, total, so_far_.describe()));
}

void console::show_progress(const result& latest, std::size_t done, std::size_t total) {
    const auto now = std::chrono::steady_clock::now();
    if (now < next_draw_ && done < total) return;
    next_draw_ = now + redraw_period;

    // A line that wraps cannot be redrawn. Only in ASCII is a byte a column, and the last column may wrap too.
    const auto left = time_left_text(std::chrono::duration_cast<duration>(now - began_.value_or(now)), done, total);
    const auto counts = fmt::format("[{}/{}{}] {}", done, total, left.empty() ? "" : ", " + left, so_far_.describe());
    auto line = (counts + "  " + title_of(latest)).substr(0, terminal_width() - 1);
    std::ranges::replace_if(
        line, [](char c) { return c < ' ' || c > '~'; }, '?');
    const auto split = std::min(counts.size(), line.size());
    const auto tone = so_far_.fails_run(strict_) ? outcome_kind::fail : outcome_kind::pass;
    progress_ = painted(line.substr(0, split), tone, colour_) + line.substr(split);
    out_ << clear_line << progress_ << std::flush;
}

void console::print_above_progress(const std::string& lines) {
    if (!progress_.empty()) out_ << clear_line;
    out_ << lines << progress_ << std::flush;
}

}  // namespace iop
