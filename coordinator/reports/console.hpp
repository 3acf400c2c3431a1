#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "coordinator/record/result.hpp"
#include "coordinator/record/tally.hpp"

namespace iop {

/// "about 40 s left" at the pace so far. Empty while too little is done to tell.
std::string time_left_text(duration spent, std::size_t done, std::size_t total);

/// "40 s", "3 min".
std::string rough_time(duration length);

/// What a person sees of a run: a live progress line on a terminal, plain lines elsewhere, and a summary at the end.
class console {
  public:
    /// A terminal gets colour unless NO_COLOR is set, and with TERM=dumb counts as none.
    console(std::ostream& out, bool is_terminal, bool strict, bool is_quiet = false);

    void on_clients(const std::vector<client_info>& clients);
    void on_warning(const std::string& text);
    void on_result(const result& finished, std::size_t done, std::size_t total);
    /// Prints above the progress line.
    void print_line(const std::string& text);
    void on_end(const run_summary& run, const std::filesystem::path& folder);

  private:
    void print_result(const result& finished, std::size_t done, std::size_t total);
    void show_progress(const result& latest, std::size_t done, std::size_t total);
    void print_above_progress(const std::string& lines);

    std::ostream& out_;
    bool live_;
    bool colour_;
    bool strict_;
    bool is_quiet_;
    /// Of the first result.
    std::optional<std::chrono::steady_clock::time_point> began_;
    tally so_far_;
    /// The progress line that is on the screen, if any.
    std::string progress_;
    std::chrono::steady_clock::time_point next_draw_;
};

}  // namespace iop
