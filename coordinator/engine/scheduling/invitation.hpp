#pragma once

#include "circuits/model/evidence/history.hpp"
#include "circuits/model/test_case.hpp"
#include "coordinator/engine/lab/roster.hpp"

namespace iop {

/// The named invite to one case, and who has answered it how.
class invitation {
  public:
    /// Sends the invite. It is broadcast unless a client that must not get it would hear.
    invitation(run_channel& channel, roster& clients, control_message invite, const std::vector<const member*>& invited,
               bool broadcast, duration patience);

    void on_answer(const control_message& answer);
    void on_tick();

    /// Whether every invited client has answered, is lost, or has shown that it ignores the invite.
    [[nodiscard]] bool is_settled() const;

    /// Why `client` does not play `its_side`, if it does not.
    [[nodiscard]] std::optional<fault> refusal(const member& client, side its_side) const;

  private:
    void probe_plain_clients();

    run_channel& channel_;
    roster& roster_;
    control_message invite_;
    std::map<std::string, const member*> silent_;
    string_map declined_;
    duration patience_;
    duration deadline_;
    duration next_repeat_;
    bool has_probed_ = false;
};

}  // namespace iop
