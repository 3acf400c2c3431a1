#pragma once

#include <map>
#include "client/drivers/runtime/observation_log.hpp"
#include "client/drivers/shapemain/terminal_program.hpp"

namespace iop::shapemain {

/// One writer or reader, which is one running `shape_main`. It records what the program prints, and interrupts the
/// log's waits when the program gives up.
class shape_entity {
  public:
    /// `plan` and `log` must outlive it.
    shape_entity(const std::vector<std::string>& command, const entity& plan, observation_log& log);
    /// Gives a program that was asked to end some time to do so.
    ~shape_entity();

    void ask_to_end();
    /// The same, and waits for it. Its end is then no crash.
    void finish();

    /// Whether it has printed a shape, and no match.
    [[nodiscard]] bool hides_matches();

    /// The program prints a shape after it has written it. This waits until what a reader may have is recorded.
    void await_current_write();

    /// Whether the program is at work, and its library has not refused the entity. Throws `role_declined`, or
    /// `std::runtime_error` for a program that does not take its flags. If the program has crashed, so does the driver.
    [[nodiscard]] bool is_running();

  private:
    void on_line(std::string_view line);
    void on_observation(observation seen);
    void on_exit(exit_status status);

    const entity& plan_;
    observation_log& log_;
    /// By key.
    std::map<std::string, observation_log::place> runs_;
    std::map<std::string, event_kind> instance_states_;

    std::mutex mutex_;
    std::condition_variable progress_;
    std::int64_t shapes_ = 0;
    bool has_begun_ = false;
    bool has_match_ = false;
    bool is_match_inferred_ = false;
    bool is_refused_ = false;
    std::string lack_;
    std::string last_words_;
    std::optional<exit_status> exit_;
    std::optional<steady_time> asked_to_end_;

    terminal_program program_;
};

}  // namespace iop::shapemain
