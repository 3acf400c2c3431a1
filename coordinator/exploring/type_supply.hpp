#pragma once

#include "circuits/exploring/generating/drafting.hpp"
#include "coordinator/engine/case_source.hpp"

namespace iop {

/// The types that a search draws on, and which client has compiled which. A few are in use at a time.
class type_supply {
  public:
    /// Without `own`, they are random.
    type_supply(std::vector<own_type> own, std::uint64_t seed) : own_(std::move(own)), luck_(seed) {}

    /// Takes up the next few, unless it `is_spent`.
    void renew(const std::vector<client_pair>& pairs);
    /// Each type is remembered, and stays in its clients' caches, so there is an end to new ones.
    [[nodiscard]] bool is_spent() const;
    [[nodiscard]] bool has_own() const { return !own_.empty(); }

    /// Those in use that the pair has compiled. A batch can have only those whose two types are one.
    [[nodiscard]] std::vector<const type_pair*> ready_for(const client_pair& clients, bool with_versions) const;
    /// Returns whether the pair has the types of the case, and if not, orders them.
    bool provide(const test_case& subject, const client_pair& clients);

    /// As in `case_source`.
    std::optional<compile_order> next_compilation();
    void on_compiled();
    [[nodiscard]] bool is_busy() const { return !wanted_.empty() || !compiling_.empty(); }

  private:
    using holding = std::pair<const member*, std::string>;

    bool provide(const own_type& type, const member& client);

    std::vector<own_type> own_;
    std::size_t next_own_ = 0;
    dice luck_;
    std::vector<type_pair> in_use_;
    std::map<const member*, std::vector<own_type>> wanted_;
    std::vector<holding> compiling_;
    /// Whether each that was ordered is compiled.
    std::map<holding, bool> ordered_;
};

}  // namespace iop
