#pragma once

#include <chrono>
#include <set>

#include "circuits/model/client_info.hpp"

namespace iop {

/// What a user's governance and permissions let one subject do, as DDS Security 1.1 has it.
class access_rights {
  public:
    /// `subject` is spelt as in RFC 2253. Throws `input_error` for a document that is malformed, and if there is no
    /// grant for `subject` at the time `now`, or no domain that it may join.
    access_rights(const std::string& governance, const std::string& permissions, const std::string& subject,
                  std::chrono::system_clock::time_point now);

    /// Why `wanted` may not be created. Empty if it may.
    [[nodiscard]] std::string why_denied(const entity& wanted) const;

    /// The domains that it may join, in order.
    [[nodiscard]] const std::vector<int>& domains() const { return domains_; }

    /// What comes before the `*` of each of its topic expressions that has no other wildcard.
    [[nodiscard]] std::vector<std::string> topic_prefixes() const;

  private:
    /// One `<publish>` or `<subscribe>`.
    struct criterion {
        bool allows = false;
        std::set<int> domains;
        entity_kind kind = entity_kind::writer;
        std::vector<std::string> topics;
        std::vector<std::string> partitions;

        [[nodiscard]] bool fits(const entity& wanted) const;
    };

    struct governed_topics {
        std::string expression;
        bool controls_reading = true;
        bool controls_writing = true;
    };

    /// By domain.
    std::map<int, std::vector<governed_topics>> governed_;
    std::vector<criterion> criteria_;
    bool allows_otherwise_ = false;
    std::vector<int> domains_;
};

}  // namespace iop
