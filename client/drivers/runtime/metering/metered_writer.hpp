#pragma once

#include <mutex>

#include "client/drivers/runtime/metering/carried_time.hpp"
#include "client/drivers/runtime/role_entities.hpp"

namespace iop {

/// The system clock, moved onto the coordinator's, in nanoseconds since 1970.
struct shared_clock {
    duration offset{};

    [[nodiscard]] std::int64_t now() const {
        return std::chrono::nanoseconds(std::chrono::system_clock::now().time_since_epoch() + offset).count();
    }
};

/// A writer that numbers and counts its samples. Any thread may write, and a write allocates nothing.
class metered_writer final : private status_recorder {
  public:
    /// Throws `library_error`.
    metered_writer(dds_participant& participant, const entity& plan, observation_log& log)
        : status_recorder(plan, log),
          payload_(static_cast<std::size_t>(plan.bytes), payload_filler),
          dds_(participant.create_writer(plan, *this)) {}

    /// Writes the next counted sample, or one with the `special` number. After the closing one, or a failure, it
    /// writes nothing and returns false.
    bool write(std::int64_t due_ns, std::optional<std::int64_t> special) {
        const std::scoped_lock lock(mutex_);
        if (is_closed_) return false;
        put_time(due_ns, payload_);
        sample next{.key = plan_.id,
                    .number = special.value_or(written_ % metered_numbers + 1),
                    .payload = special == primer_number ? std::string_view() : payload_,
                    .due_ns = due_ns};
        if (plan_.model) next.timestamp = std::chrono::nanoseconds(code_.stamp(due_ns, special));
        const auto failure = dds_->write(next);
        is_closed_ = failure || special == closing_number;
        if (failure)
            log_.record({.entity = plan_.id,
                         .event = event_kind::write_failed,
                         .details = seen::failed_call{.text = *failure}});
        if (!failure && !special) ++written_;
        return !failure;
    }

    void flush() {
        if (plan_.traffic.batching) dds_->flush();
    }

    bool await_acknowledgement(duration limit) {
        flush();
        // Not under the lock: a listener that answers would wait for it, and hold up the acknowledgement.
        const auto failure = dds_->call({action::wait_for_acks{{}, limit}});
        if (failure)
            log_.record({.entity = plan_.id,
                         .event = event_kind::timed_out,
                         .details = seen::shortfall{"an acknowledgement", 0, 1}});
        return !failure;
    }

    void record_totals() {
        const std::scoped_lock lock(mutex_);
        log_.record(
            {.entity = plan_.id, .event = event_kind::totals, .details = seen::figures{reading{.samples = written_}}});
    }

  private:
    std::mutex mutex_;
    std::int64_t written_ = 0;
    bool is_closed_ = false;
    std::string payload_;
    timestamp_code code_;
    std::unique_ptr<dds_writer> dds_;
};

}  // namespace iop
