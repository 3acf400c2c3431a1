#pragma once

#include <map>

#include "client/drivers/runtime/round_player.hpp"
#include "client/drivers/shapemain/flags.hpp"
#include "client/drivers/shapemain/shape_entity.hpp"

namespace iop::shapemain {

/// Plays a role with one `shape_main` process for each of its entities.
class shape_role final : public round_player {
  public:
    /// `program` is the command before our flags. Throws `role_declined` or `input_error`.
    shape_role(const std::vector<std::string>& program, const dialect& spoken, role part, const std::stop_token& stop);
    ~shape_role() override;

    role_report status() override;

  private:
    /// These return whether the round goes on.
    bool perform(const step& order, steady_time wait_start) override;
    bool create(const std::string& id);
    bool all_are_running();

    [[nodiscard]] bool has_ending(const std::string& id) const;

    std::map<std::string, std::vector<std::string>> commands_;
    /// By writer: how many writes its `write` steps so far add up to.
    std::map<std::string, std::int64_t> writes_due_;

    std::map<std::string, shape_entity> entities_;
};

}  // namespace iop::shapemain
