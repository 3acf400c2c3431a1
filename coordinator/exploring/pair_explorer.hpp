#pragma once

#include "circuits/exploring/causes.hpp"
#include "circuits/exploring/generating/drafting.hpp"
#include "circuits/exploring/generating/novelty.hpp"
#include "circuits/exploring/shrinking/shrinker.hpp"
#include "coordinator/engine/lab/pairing.hpp"

namespace iop {

/// What a search has learnt of one pair of clients, and the cases that it draws for them.
class pair_explorer {
  public:
    /// `known` must outlive it. Unless it `avoids_known`, their circumstances come up like any others.
    pair_explorer(client_pair clients, const std::vector<known_failure>& known, bool avoids_known, std::uint64_t seed);

    /// With one of `types`, or with none a built-in type. Unset if many tries gave nothing that the pair can play.
    std::optional<realised_draft> draw(bool is_alone, const std::vector<const type_pair*>& types);
    [[nodiscard]] bool can_play(const test_case& subject) const;
    /// Why the pair could not play the last case that it could not.
    [[nodiscard]] const std::string& last_lack() const { return last_lack_; }

    /// `issue` is the known one that it is, if any.
    void learn(signature cause, const std::string& issue);
    /// Whether what it has learnt accounts for that failure.
    [[nodiscard]] bool explains(const std::string& symptom, const test_case& subject, const findings& found) const;

    [[nodiscard]] const client_pair& clients() const { return clients_; }
    [[nodiscard]] const known_defects& known() const { return known_; }
    /// "cyclone -> fastdds".
    [[nodiscard]] std::string label() const;

  private:
    bool is_trodden(const test_case& subject);

    client_pair clients_;
    known_defects known_;
    bool avoids_known_;
    dice luck_;
    novelty tried_;
    std::vector<signature> causes_;
    std::set<std::string> issues_met_;
    std::string last_lack_ = "no case could be drawn";
};

}  // namespace iop
