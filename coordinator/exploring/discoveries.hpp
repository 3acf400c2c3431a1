#pragma once

#include "coordinator/exploring/investigation.hpp"

namespace iop {

constexpr auto found_suite = "found";

/// What a search has found, with one entry for each cause.
class discoveries {
  public:
    /// Unless it `wants_known`, a known issue is only counted.
    explicit discoveries(bool wants_known) : wants_known_(wants_known) {}

    /// Returns its case, with a name and a title, if it is the first of its cause and is to be delivered.
    std::optional<test_case> add(const investigation& proven, const pair_explorer& pair);

    [[nodiscard]] std::size_t new_ones() const { return new_.size(); }
    [[nodiscard]] const std::set<std::string>& known_issues() const { return known_issues_; }

  private:
    struct entry {
        signature cause;
        std::string sender;
        std::string receiver;
    };

    bool wants_known_;
    std::vector<entry> new_;
    std::set<std::string> known_issues_;
    std::size_t delivered_ = 0;
};

}  // namespace iop
