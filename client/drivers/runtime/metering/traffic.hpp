#pragma once

#include <list>
#include <utility>

#include "client/drivers/runtime/metering/metered_reader.hpp"

namespace iop {

/// The metered entities of a role, and the steps that act on all of them. One thread calls it.
class traffic {
  public:
    traffic(observation_log& log, duration clock_offset) : log_(log), clock_{clock_offset} {}

    /// `plan` must outlive it. Throws `library_error`, or `input_error` if the writer that it answers with is missing.
    void create(dds_participant& participant, const entity& plan);
    /// Returns whether the round goes on.
    bool perform(const step& order);
    /// What the last `send_raw` left for the report.
    std::optional<attached_file> take_file() { return std::exchange(file_, {}); }

  private:
    void write(duration period, std::optional<std::int64_t> number, std::optional<std::int64_t> turns,
               const std::stop_token& stop);
    reading end_interval(histogram& latencies);
    void conclude();

    observation_log& log_;
    shared_clock clock_;
    steady_time interval_start_;
    histogram latencies_;
    raw_timings raw_;
    bool keeps_raw_ = false;
    bool is_priming_ = false;
    /// The processor time at the end of the primers.
    duration used_before_{};
    std::optional<attached_file> file_;
    // Each member uses those above it.
    std::map<std::string, metered_writer> writers_;
    std::vector<metered_writer*> sources_;
    std::list<metered_reader> readers_;
    std::jthread pump_;
};

}  // namespace iop
