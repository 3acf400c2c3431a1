#pragma once

#include <set>

#include "circuits/model/test_case.hpp"

namespace iop {

/// Follows a script, and refuses a step that its entity, participant or process is in no state for.
class life_order {
  public:
    /// `context` must outlive it.
    explicit life_order(const test_case& context) : context_(context) {}

    /// Throws `input_error`.
    void note(const step& next, const endpoint& subject);

    [[nodiscard]] bool is_killed(const endpoint& subject) const { return killed_.contains(subject.role); }
    [[nodiscard]] bool is_frozen(const endpoint& subject) const { return frozen_.contains(subject.role); }

  private:
    using participant_key = std::pair<std::string, int>;

    void note_process(const step& next, const endpoint& subject);
    void note_participant(const step& next, const endpoint& subject);
    /// Lets those entities be created anew.
    void forget(auto is_gone);

    const test_case& context_;
    std::set<std::string> used_;
    std::set<std::string> deleted_;
    std::set<std::string> killed_;
    std::set<std::string> frozen_;
    std::set<participant_key> used_participants_;
    std::set<participant_key> deleted_participants_;
};

}  // namespace iop
