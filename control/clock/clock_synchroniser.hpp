#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "control/clock/clock_estimate.hpp"

namespace iop {

/// The way to one client's clock. Answers go to `clock_synchroniser::on_answer`, never from inside a call.
class clock_line {
  public:
    virtual ~clock_line() = default;

    /// The coordinator's system clock.
    virtual clock_time read_clock() = 0;
    /// Asks for the client's time. The question may get lost.
    virtual void ask(clock_method method, std::int64_t probe) = 0;
    /// Whether the client has said where it answers over UDP. It does so in its answers over the broker.
    [[nodiscard]] virtual bool knows_udp_port() const = 0;
};

enum class clock_policy {
    /// UDP where it gets through, and else the broker.
    automatic,
    broker,
    /// No estimate rather than one over the broker.
    udp
};

struct clock_settings {
    using span = std::chrono::microseconds;

    clock_policy policy = clock_policy::automatic;
    /// The round trips of one measurement.
    std::size_t samples = 25;
    /// After this, a probe counts as lost. Its answer is still used if it comes.
    span probe_timeout = std::chrono::milliseconds(100);
    /// After this, a measurement makes do with the samples that it has.
    span soft_deadline = std::chrono::milliseconds(500);
    /// After this, it ends with none.
    span deadline = std::chrono::seconds(2);
    /// The pause between measurements doubles from the first to the longest, so that drift is known early.
    span first_pause = std::chrono::seconds(1);
    span longest_pause = std::chrono::seconds(10);
    /// Added to the first pause only. Clients that differ in it do not queue behind each other from then on.
    span stagger{};
};

/// Measures one client's clock again and again, as Appendix E of the Qpid specification describes. It does no I/O.
/// Each `now` is monotonic, and each call returns the estimate of a measurement that it completed.
class clock_synchroniser {
  public:
    using span = clock_settings::span;

    /// `line` must outlive it.
    clock_synchroniser(clock_line& line, clock_settings settings);

    /// The first call begins the first measurement.
    std::optional<clock_estimate> on_tick(span now);
    /// `arrived` is the coordinator's clock. A repeated answer, or one to an earlier measurement, is ignored.
    std::optional<clock_estimate> on_answer(span now, std::int64_t probe, clock_time client_time, clock_time arrived);

    /// Whether the first measurement is over, with or without an estimate.
    [[nodiscard]] bool has_tried() const { return has_tried_; }

  private:
    /// The round trips by one method. They follow each other, so that none queues behind another.
    struct series {
        std::vector<clock_sample> samples;
        span next_probe{};
    };

    struct open_probe {
        clock_method method;
        clock_time asked;
    };

    struct measurement {
        span began{};
        span broker_rests_until{};
        series broker;
        series udp;
        std::map<std::int64_t, open_probe> open;

        series& by(clock_method method) { return method == clock_method::udp ? udp : broker; }
    };

    std::optional<clock_estimate> proceed(span now, measurement& current);
    void probe_if_due(span now, measurement& current, clock_method method);
    std::optional<clock_estimate> conclude(span now, const measurement& current);

    clock_line& line_;
    clock_settings settings_;
    std::optional<measurement> current_;
    span next_measurement_{};
    span pause_;
    std::int64_t last_probe_ = 0;
    bool udp_worked_ = false;
    bool has_tried_ = false;
};

}  // namespace iop
