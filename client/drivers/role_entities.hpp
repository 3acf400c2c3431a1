#pragma once

#include <condition_variable>
#include <mutex>

#include "client/drivers/dds_library.hpp"
#include "client/drivers/observation_log.hpp"

namespace iop {

/// Turns the status changes of a writer or reader into observations. `plan` and `log` must outlive it.
class status_recorder : public virtual entity_events {
  protected:
    status_recorder(const entity& plan, observation_log& log) : plan_(plan), log_(log) {}

    void on_workaround(std::string_view which) override;
    void on_match_change(int total_change, int current_change) override;
    void on_incompatible(int change, const std::vector<policy_id>& policies) override;
    void on_deadline_missed(int change) override;

    const entity& plan_;
    observation_log& log_;

  private:
    void record_change(event_kind event, int change);
};

class role_writer final : private status_recorder {
  public:
    /// Throws `library_error`.
    role_writer(dds_participant& participant, const entity& plan, observation_log& log);

    /// Writes one sample of a `write` or `stream` step, whose writes so far are at `run`. Threads take turns, so that
    /// numbers reach the library in order.
    void write(const step& order, observation_log::place& run);

    /// Waits until a write that is under way has been recorded: a reader may have its sample already.
    void await_current_write(steady_time deadline);

  private:
    std::mutex mutex_;
    std::condition_variable finished_;
    std::uint64_t writes_begun_ = 0;
    std::uint64_t writes_finished_ = 0;
    std::int64_t last_number_ = 0;
    /// Belongs to the thread whose turn it is.
    std::string payload_;
    std::unique_ptr<dds_writer> dds_;
};

class role_reader final : private status_recorder, private reader_events {
  public:
    /// Throws `library_error`.
    role_reader(dds_participant& participant, const entity& plan, observation_log& log);

    [[nodiscard]] bool takes_by_itself() const { return plan_.read_period != infinite; }

    /// Returns once all that the reader held has been recorded. Not for a library's thread.
    void take();

  private:
    void on_data_available(dds_reader& reader) override;
    std::uint64_t request_take(dds_reader& reader);
    void record_sample(const sample& taken);

    std::mutex mutex_;
    std::condition_variable served_;
    std::uint64_t takes_requested_ = 0;
    std::uint64_t takes_served_ = 0;
    std::unique_ptr<dds_reader> dds_;
};

}  // namespace iop
