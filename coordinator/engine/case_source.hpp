#pragma once

#include "circuits/judging/trial.hpp"
#include "coordinator/engine/lab/pairing.hpp"

namespace iop {

/// Types for one client to compile while the run goes on.
struct compile_order {
    const member* client = nullptr;
    std::vector<own_type> types;
};

/// Where a run's cases come from. It can follow a trial with further cases, and the run ends when nothing is left to
/// run or to compile and it has no more.
class case_source {
  public:
    virtual ~case_source() = default;

    /// How many it has given so far. A case's position in the run is its rank among those.
    [[nodiscard]] virtual std::size_t size() const = 0;
    /// It may forget a case once all its trials have come.
    [[nodiscard]] virtual const case_recipe& at(std::size_t position) const = 0;
    [[nodiscard]] virtual bool is_for(std::size_t /*position*/, const client_pair& /*clients*/) const { return true; }

    /// Comes before the first `pull`. The clients live as long as the engine.
    virtual void on_pairs(const std::vector<client_pair>& /*pairs*/) {}
    /// Adds the cases that have become ready, and returns whether there are any.
    virtual bool pull() { return false; }
    virtual void on_trial(const trial& /*finished*/) {}

    /// It is asked again only after `on_compiled`. A type that was refused is then a lack of that client.
    virtual std::optional<compile_order> next_compilation() { return std::nullopt; }
    virtual void on_compiled() {}
};

class case_list : public case_source {
  public:
    explicit case_list(std::vector<case_recipe> cases) : cases_(std::move(cases)) {}

    [[nodiscard]] const std::vector<case_recipe>& cases() const { return cases_; }
    [[nodiscard]] std::size_t size() const override { return cases_.size(); }
    [[nodiscard]] const case_recipe& at(std::size_t position) const override { return cases_.at(position); }

  protected:
    void add(case_recipe next) { cases_.push_back(std::move(next)); }

  private:
    std::vector<case_recipe> cases_;
};

}  // namespace iop
