#pragma once

#include <map>
#include <set>
#include <stop_token>

#include "client/drivers/runtime/metering/traffic.hpp"
#include "client/drivers/runtime/role_entities.hpp"
#include "client/drivers/runtime/role_participant.hpp"
#include "client/drivers/runtime/round_player.hpp"
#include "client/drivers/runtime/scheduler.hpp"

namespace iop {

/// Plays one role with any library, as `docs/drivers.md` defines its steps.
class interpreter final : public round_player {
  public:
    /// Throws `input_error` for a role that cannot be played. A request on `stop` makes every wait throw.
    interpreter(dds_library& library, role part, const std::stop_token& stop = {});

    role_report status() override;
    [[nodiscard]] bool must_die() const override { return must_die_; }
    [[nodiscard]] bool leaves_no_trace() const override;

  private:
    bool perform(const step& order, steady_time wait_start) override;
    role_report report(bool complete) override;

    /// These four return whether they succeeded.
    bool join(duration patience, bool is_optional);
    bool start_participant(int domain);
    bool create(const entity& subject);
    bool call(const step& order);
    bool await_acknowledgements(const step& order, action::wait_for_acks wait);

    void compile();
    void delete_participant(int domain);
    void write(role_writer& writer, const action::write& writes);
    void stream(role_writer& writer, const std::string& id, const action::stream& writes);
    void remove(const std::string& id);
    void add_reader(dds_participant& participant, const entity& subject);

    dds_library& library_;
    std::map<std::string, const entity*> entities_;
    std::set<std::string> refused_;
    /// What the library said, by domain.
    std::map<int, std::string> refused_participants_;
    std::optional<steady_time> acknowledgements_since_;
    bool must_die_ = false;

    // Each member uses those above it, so they are destroyed from the bottom up.
    std::map<int, role_participant> participants_;
    traffic metered_{log(), plan().clock_offset};
    std::map<std::string, role_writer> writers_;
    std::map<std::string, role_reader> readers_;
    /// Apart from the streams, so that a write that blocks does not keep a reader from making room.
    scheduler periodic_takes_;
    scheduler streams_;
};

/// A driver that interprets roles with `library`, which must outlive it.
driver_definition driver_for(dds_library& library);

}  // namespace iop
