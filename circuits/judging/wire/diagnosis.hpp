#pragma once

#include "circuits/model/test_case.hpp"

namespace iop {

/// What the packets show about one finding.
struct packet_remark {
    /// With its frame numbers.
    std::string text;
    /// The writer or reader whose library is at fault. Empty where the packets do not decide.
    std::string at_fault;

    bool operator==(const packet_remark&) const = default;
};

/// At least one remark, for a history that has `wire`. It changes no verdict.
std::vector<packet_remark> diagnose(const test_case& subject, const history& recorded, const findings& found);

/// The same for each kind of finding. `observed` is `traced`, and each returns nothing where it has nothing to say.
namespace diagnosis {

using remark = std::optional<packet_remark>;

remark of_matching(const endpoint& observer, bool has_matched, const test_case& subject, const history& observed);
remark of_lasting_match(const endpoint& observer, const test_case& subject, const history& observed);
remark of_missing_samples(const endpoint& reader, const test_case& subject, const history& observed);
remark of_values(const endpoint& reader, const test_case& subject, const history& observed);
remark of_stale_samples(const endpoint& reader, const test_case& subject, const history& observed);
remark of_instances(const endpoint& reader, const test_case& subject, const history& observed);

/// The other kind's endpoints on its topic.
std::vector<const endpoint*> counterparts_of(const endpoint& end, const test_case& subject);

/// The frame with which the process of `end` had read all of it, or 0.
std::int64_t arrival_at(const endpoint& end, const wire_passage& passage);

}  // namespace diagnosis
}  // namespace iop
