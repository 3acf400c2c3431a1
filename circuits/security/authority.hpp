#pragma once

#include <memory>

#include "circuits/planning/plan.hpp"

namespace iop {

/// The throw-away certificate authority of one run. Its keys are made when first needed, and are only in memory.
class authority {
  public:
    authority();
    ~authority();
    authority(const authority&) = delete;
    authority& operator=(const authority&) = delete;

    /// Makes the keys that the case will need. One of RSA takes long enough to hold up the cases that are under way.
    void prepare(const test_case& subject);

    /// Gives each secure participant of `plan`, which was made from the other two, its credentials.
    void equip(circuit_plan& plan, const test_case& subject, const plan_options& options);

  private:
    class issuer;

    /// Nobody trusts a stranger but those whom it has signed.
    issuer& issuer_for(key_algorithm keys, bool is_stranger);
    credentials issue(const endpoint& member, int domain, const test_case& subject, const plan_options& options);

    std::map<std::pair<key_algorithm, bool>, std::unique_ptr<issuer>> issuers_;
};

}  // namespace iop
