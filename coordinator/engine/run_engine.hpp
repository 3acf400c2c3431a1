#pragma once

#include <optional>

#include "coordinator/engine/lab/clock_keeper.hpp"
#include "coordinator/engine/scheduling/scheduler.hpp"
#include "coordinator/engine/scheduling/type_preparation.hpp"

namespace iop {

/// The coordinator's side of a run, from the compulsory invite to TERMINATE.
class run_engine {
  public:
    /// `io` and `cases` must outlive it.
    run_engine(engine_io& io, engine_settings settings, case_source& cases);

    /// Whether the broker is there. The run begins with the first true.
    void set_connected(bool connected);
    void on_message(const control_message& message);
    void on_datagram(std::string_view bytes);
    /// To be called every `tick_period`.
    void on_tick();

    /// Ends the run early: all that has not finished becomes an error.
    void abandon(const std::string& reason, bool keep_clients);

    /// The same with the clients kept, but a measurement that is under way first ends its interval and reports. Returns
    /// false, and does nothing, if none is or on a second call.
    bool wind_down(const std::string& reason);

    [[nodiscard]] duration broker_silence() const { return channel_.broker_silence(); }

    [[nodiscard]] bool is_finished() const { return finished_; }

    /// Set when the run ended because a client pattern matched nothing.
    [[nodiscard]] const std::optional<std::string>& usage_error() const { return usage_error_; }

    [[nodiscard]] const clock_keeper& clocks() const { return clocks_; }

  private:
    void advance();
    void begin_cases();
    void compile_further_types();
    void warn_of_unused_parameters();
    void finish(bool keep_clients);

    engine_settings settings_;
    case_source& cases_;
    run_channel channel_;
    roster roster_;
    clock_keeper clocks_;
    std::optional<type_preparation> preparation_;
    std::optional<scheduler> scheduler_;
    std::optional<std::string> usage_error_;
    std::size_t further_compilations_ = 0;
    bool is_winding_down_ = false;
    bool finished_ = false;
};

}  // namespace iop
