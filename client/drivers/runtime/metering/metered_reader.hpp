#pragma once

#include <condition_variable>
#include <thread>

#include "circuits/model/evidence/histogram.hpp"
#include "client/drivers/runtime/metering/meter.hpp"
#include "client/drivers/runtime/metering/metered_writer.hpp"
#include "client/drivers/runtime/metering/raw_timings.hpp"

namespace iop {

/// A reader that counts and times its samples, and may answer each. Taking a sample allocates nothing.
class metered_reader final : private status_recorder, private reader_events {
  public:
    /// `answering` may be null. Throws `library_error`.
    metered_reader(dds_participant& participant, const entity& plan, observation_log& log, shared_clock clock,
                   metered_writer* answering, raw_timings& raw);
    ~metered_reader() override;

    /// Waits as a `collect` step says. Observes `timed_out` and returns false after the step's time without progress.
    bool collect(const action::collect& order);
    /// Adds what came since the last call to `counts` and `latencies`.
    void take_interval(reading& counts, histogram& latencies);
    void record_totals();

  private:
    void on_data_available(dds_reader& reader) override;
    void take_from(dds_reader& reader);
    void on_sample(sample taken);
    void answer(const sample& taken, bool is_counted, std::int64_t now_ns);
    void take_on_own_thread(const std::stop_token& stop);

    shared_clock clock_;
    metered_writer* answering_;
    raw_timings& raw_;
    const sample_sink sink_ = [this](const sample& taken) { on_sample(taken); };
    /// How many times data was announced since the thread that is taking last looked.
    std::atomic<int> announced_ = 0;
    std::atomic<bool> is_ending_ = false;
    steady_time next_take_;
    timestamp_code code_;

    std::mutex mutex_;
    std::condition_variable_any changed_;
    meter meter_;
    reading reported_;
    histogram latencies_;
    bool has_latencies_ = false;
    std::int64_t owed_ = 0;

    std::unique_ptr<dds_reader> dds_;
    std::jthread thread_;
};

}  // namespace iop
