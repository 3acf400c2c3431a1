#pragma once

#include <list>

#include "coordinator/engine/sessions/circuit_session.hpp"

namespace iop {

/// Has each client compile the run's types, some at a time so that there is progress to show. A type that a compiler
/// refuses becomes a lack of that client.
class type_preparation {
  public:
    /// The references must outlive it. `rank` tells it from the others of its run.
    type_preparation(run_channel& channel, roster& clients, std::vector<own_type> types,
                     const std::vector<const member*>& involved, std::size_t rank = 0);

    void on_reply(const control_message& reply);
    void on_tick();

    [[nodiscard]] bool is_finished() const { return workers_.empty(); }

  private:
    struct worker {
        const member* host = nullptr;
        /// The types that its session is about.
        std::size_t first = 0;
        std::size_t end = 0;
        duration shown{};
        std::unique_ptr<circuit_session> session;
    };

    void assign_next(worker& idle);
    /// Returns whether there is more for it to do.
    bool conclude(worker& finished);
    void advance();

    run_channel& channel_;
    roster& roster_;
    std::vector<own_type> types_;
    std::size_t rank_;
    std::list<worker> workers_;
    std::size_t circuits_made_ = 0;
};

}  // namespace iop
