#pragma once

#include <deque>
#include <map>

#include "client/link/driver_link.hpp"
#include "client/surroundings.hpp"

namespace iop {

/// The rounds of a role that its client performs, on the driver's link and process.
class client_steps {
  public:
    using finisher = std::function<void(const role_report&)>;

    /// Takes those rounds out of `part`. `link` may be null if none needs it. All but `part` must outlive it.
    client_steps(surroundings& outside, role& part, driver_link* link);

    [[nodiscard]] bool has_round(std::int64_t round) const { return rounds_.contains(round); }

    /// Calls `on_done` when the last step has ended, which may be at once. `driver` must live until then, or until this
    /// is destroyed.
    void play(std::int64_t round, driver_handle& driver, finisher on_done);

    /// Thaws the driver if a script that was cut short has left it frozen.
    void wake(driver_handle& driver);

  private:
    void go_on(driver_handle& driver);
    void note(const step& order, event_kind event, std::string text = {});
    void freeze(driver_handle& driver, bool is_frozen);

    surroundings& outside_;
    driver_link* link_;
    std::map<std::int64_t, std::vector<step>> rounds_;
    std::deque<step> left_;
    role_report report_;
    finisher on_done_;
    std::shared_ptr<void> timer_;
    bool is_frozen_ = false;
};

}  // namespace iop
