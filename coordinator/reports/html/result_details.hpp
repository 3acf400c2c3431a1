#pragma once

#include <memory>
#include <vector>

#include "circuits/judging/known_issues.hpp"
#include "circuits/model/test_case.hpp"
#include "coordinator/record/result.hpp"
#include "coordinator/reports/html/page_json.hpp"

namespace iop {

/// A run keeps one for each result, so it holds little but times and references to what results have in common.
struct result_details {
    struct timed_json {
        duration at{};
        duration span{};
        shared_json what;
    };

    shared_json title;
    /// The rule, the transport and the expectations.
    shared_json promise;
    shared_json features;
    shared_json known_issues;
    std::vector<shared_json> ends;
    /// For each entity its id, and then the clauses of `describe_observations`.
    std::vector<std::vector<shared_json>> observed;
    std::vector<timed_json> timeline;
    std::vector<shared_json> logs;
};

/// The `details_maker` for `report.html`.
std::shared_ptr<const result_details> details_of(const result& judged, const test_case& subject,
                                                 const history& observed,
                                                 const std::vector<const known_failure*>& known,
                                                 const string_map& hosts = {});

}  // namespace iop
