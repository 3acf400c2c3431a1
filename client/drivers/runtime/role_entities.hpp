#pragma once

#include <atomic>
#include <condition_variable>
#include <map>
#include <mutex>

#include "client/drivers/runtime/dds_library.hpp"
#include "client/drivers/runtime/observation_log.hpp"

namespace iop {

constexpr auto priming_notice =
    "primer samples before the counted ones, because a volatile reader can miss the first after a match";

/// As an observation carries it.
std::string guid_text(const std::optional<guid_bytes>& guid);

/// Turns the status changes of a writer or reader into observations. `plan` and `log` must outlive it.
class status_recorder : public virtual entity_events {
  protected:
    status_recorder(const entity& plan, observation_log& log) : plan_(plan), log_(log), qos_(plan.qos) {}

    void on_workaround(std::string_view which) override;
    void on_match_change(int total_change, int current_change, std::optional<guid_bytes> last) override;
    void on_incompatible(int change, const std::vector<policy_id>& policies) override;
    void on_status(event_kind event, int change) override;

    /// Observes what the library has chosen for the policies that were left to it.
    void record_choices(const dds_endpoint& created);

    /// Both return whether the library has made the change.
    bool change_qos(dds_endpoint& target, const action::set& order);
    bool settle_change(observation_log::place reserved, const std::string& what,
                       const std::optional<std::string>& refusal);

    const entity& plan_;
    observation_log& log_;

  private:
    /// With the changes so far.
    qos_settings qos_;
};

class role_writer final : private status_recorder {
  public:
    /// Throws `library_error`.
    role_writer(dds_participant& participant, const entity& plan, observation_log& log);

    [[nodiscard]] std::string guid() const { return guid_text(dds_->guid()); }

    /// Where the log has a step's writes so far, by their key.
    using runs = std::map<std::string, observation_log::place>;

    /// Writes one number of a `write` or `stream` step. Threads take turns, so that
    /// numbers reach the library in order. Returns whether the library accepted it.
    bool write(const action::writing& order, runs& so_far);

    /// Makes one of the other calls into the library, and returns whether it succeeded.
    bool call(const step& order);

    void forgo_precautions() { dds_->forgo_precautions(); }

    bool change(const action::set& order) { return change_qos(*dds_, order); }

    /// Waits until a write that is under way has been recorded: a reader may have its sample already.
    void await_current_write(steady_time deadline);

  private:
    std::optional<std::string> attempt(const std::function<std::optional<std::string>()>& call);
    bool write_one(const action::writing& order, const std::string& key, std::int64_t number,
                   observation_log::place& run);
    void begin_turn();
    void end_turn();

    std::mutex mutex_;
    std::condition_variable finished_;
    std::uint64_t writes_begun_ = 0;
    std::uint64_t writes_finished_ = 0;
    std::int64_t last_number_ = 0;
    /// Belongs to the thread whose turn it is.
    std::string payload_;
    std::chrono::nanoseconds last_timestamp_{};
    std::unique_ptr<dds_writer> dds_;
};

class role_reader final : private status_recorder, private reader_events {
  public:
    /// Throws `library_error`.
    role_reader(dds_participant& participant, const entity& plan, observation_log& log);

    [[nodiscard]] std::string guid() const { return guid_text(dds_->guid()); }
    [[nodiscard]] bool takes_by_itself() const { return plan_.read_period != infinite && !is_stalled_; }

    /// Once this has returned, a stalled reader takes only in a `take` step.
    void set_stalled(bool is_stalled);

    bool change(const action::set& order) { return change_qos(*dds_, order); }
    bool change(const action::set_filter& order);

    /// Returns once all that the reader held has been recorded. Not for a library's thread.
    void take();

  private:
    void on_data_available(dds_reader& reader) override;
    std::uint64_t request_take(dds_reader& reader);
    void record_sample(const sample& taken);
    void record_state(const std::string& key, instance_state state, const std::string& source);

    std::mutex mutex_;
    std::condition_variable served_;
    std::uint64_t takes_requested_ = 0;
    std::uint64_t takes_served_ = 0;
    std::atomic<bool> is_stalled_ = false;
    /// The instances that were last seen not alive. Belongs to the thread that is taking.
    std::map<std::string, instance_state> ended_instances_;
    std::unique_ptr<dds_reader> dds_;
};

}  // namespace iop
