#pragma once

#include <memory>

#include "circuits/security/authority.hpp"
#include "coordinator/engine/scheduling/circuit_load.hpp"
#include "coordinator/engine/scheduling/domain_pool.hpp"
#include "coordinator/engine/scheduling/job_preparation.hpp"
#include "coordinator/engine/sessions/circuit_session.hpp"

namespace iop {

/// A job, or a batch of them.
struct running_circuit {
    std::string id;
    std::vector<prepared_job> jobs;
    domain_pool::lease domains;
    link_budget::share link_share;
    duration started{};
    circuit_load load;
    std::unique_ptr<circuit_session> session;
    /// By the run's clock: when it began, or last had a reply.
    duration last_heard{};
};

/// Gives a circuit its domains, its share of the network and its credentials, and starts it.
class circuit_launcher {
  public:
    /// All arguments must outlive it.
    circuit_launcher(run_channel& channel, roster& clients, const engine_settings& settings, const pairing& pairs);

    /// Makes ahead of time the keys that a secure case will need.
    void foresee(const test_case& subject) { authority_.prepare(subject); }

    /// Paces a case whose samples cross the network, and returns what it then takes of the links.
    [[nodiscard]] link_budget::share fit_to_link(const job& task, test_case& subject) const;
    [[nodiscard]] bool admits(const link_budget::share& wanted) const { return links_.admits(wanted); }
    /// Unset while none is free. Throws `input_error` if none ever will be.
    std::optional<domain_pool::lease> take_domains(const test_case& subject, bool is_recorded);

    /// `subject` is the case of all of `jobs`, and `source` that of the first.
    running_circuit launch(std::vector<prepared_job> jobs, test_case subject, const case_recipe& source,
                           const domain_pool::lease& domains);
    /// `elapsed` is how long the circuit took, if it ran its course.
    void give_back(const running_circuit& finished, std::optional<duration> elapsed);

  private:
    std::unique_ptr<circuit_session> make_session(session_setup setup);

    run_channel& channel_;
    roster& roster_;
    const engine_settings& settings_;
    const pairing& pairing_;
    domain_pool domains_;
    link_budget links_;
    authority authority_;
    std::size_t circuits_made_ = 0;
};

}  // namespace iop
