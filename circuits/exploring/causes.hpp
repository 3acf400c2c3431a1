#pragma once

#include <set>

#include "circuits/judging/known_issues.hpp"
#include "circuits/model/evidence/history.hpp"

/// Which failures have one cause.
namespace iop {

/// What went wrong, whichever entity saw it and however the case asked, such as `missing-samples`.
std::string symptom_of(std::string_view code);

/// Those of a verdict. Where a call or a match went wrong, or a wait kept an entity from being created, that is the
/// only one.
std::vector<std::string> symptoms_of(const findings& found, const history& observed = {});

/// A failure that has been shrunk, by all that it could not do without.
struct signature {
    std::string symptom;
    std::set<std::string> traits;

    signature(std::string failure, const test_case& subject);

    /// Whether the other has the same symptom and all of these traits.
    [[nodiscard]] bool explains(const signature& other) const;
};

/// The known issues of one pair of clients.
class known_defects {
  public:
    /// All arguments must outlive it.
    known_defects(const std::vector<known_failure>& known, const client_info& sender, const client_info& receiver);

    /// The ids of those that can show in the case.
    [[nodiscard]] std::set<std::string> lurking_in(const test_case& subject) const;
    /// The ids of those that can show in it in that way, the likeliest first.
    [[nodiscard]] std::vector<std::string> behind(const std::string& symptom, const test_case& subject,
                                                  const findings& found) const;

  private:
    std::vector<known_failure> known_;
    const client_info& sender_;
    const client_info& receiver_;
};

}  // namespace iop
