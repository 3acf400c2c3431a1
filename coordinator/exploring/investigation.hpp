#pragma once

#include "circuits/judging/trial.hpp"
#include "coordinator/exploring/pair_explorer.hpp"

namespace iop {

/// A case that has failed, and how.
struct failure {
    realised_draft played;
    std::string symptom;
    findings found;
    trial evidence;
};

/// Shrinks one failure, and then plays it several times with nothing beside it in its processes.
class investigation {
  public:
    /// `pair` must outlive it. The types of a known issue are shrunk only if it `wants_known`.
    investigation(failure first, const pair_explorer& pair, bool wants_known, bool may_compile);

    /// Once each case of the round before has been noted. Empty when it is over.
    std::vector<test_case> next_round();
    void note(std::size_t index, const verdict& judged, const trial& finished);
    /// Leaves the shrinking where it is.
    void hurry() { is_hurried_ = true; }

    [[nodiscard]] bool is_confirming() const { return phase_ == phase::confirming; }
    /// The smallest case that has failed so far.
    [[nodiscard]] const failure& smallest() const { return smallest_; }
    /// The id of the known issue that it looks like, if any.
    [[nodiscard]] std::string known_issue() const;
    /// A crash or a hang stands by itself. Anything else has to come again.
    [[nodiscard]] bool is_proven() const;
    /// Such as "in 5 of 5 plays".
    [[nodiscard]] std::string reliability() const;

  private:
    enum class phase { shrinking, shrinking_types, confirming };

    failure smallest_;
    const pair_explorer& pair_;
    shrinker shrinker_;
    const std::vector<realised_draft>* round_ = nullptr;
    phase phase_ = phase::shrinking;
    bool wants_known_;
    bool may_compile_;
    bool is_hurried_ = false;
    /// Its failure has shown by itself, but in no batch.
    bool needs_solitude_ = false;
    /// How often a smaller case has failed alike, and how the final one has done.
    int recurrences_ = 0;
    int plays_ = 0;
    int failures_ = 0;
};

}  // namespace iop
