#include "circuits/language/suite.hpp"

#include "circuits/judging/judge.hpp"
#include "circuits/judging/known_issues.hpp"
#include "circuits/language/case_recipe.hpp"
#include "circuits/planning/needs.hpp"
#include "circuits/planning/plan.hpp"
#include "tests/fuzz/targets.hpp"

namespace iop::fuzz {
namespace {

std::vector<case_recipe> cases_in(std::string_view bytes) {
    // That would search folders.
    if (bytes.find("<types") != std::string_view::npos) return {};
    try {
        const auto root = parse_xml(bytes, "input.xml");
        if (root.name != "known_issues") return read_suite(root).cases;
        read_known_issues(root);
        return {};
    } catch (const input_error&) {
        return {};
    }
}

}  // namespace

/// The bytes are a suite or a known-issue file. A case that `iop check` accepts must give roles that clients accept.
void suite_target(std::string_view bytes) {
    for (const auto& source : cases_in(bytes)) {
        const auto subject = source.make({});
        needs_of(subject);
        for (const bool as_written : {false, true}) {
            const auto plan = plan_circuit(subject, {.circuit = "run-1", .as_written = as_written});
            for (const auto& each : plan.roles) validate(each.script);
        }
        promise(subject.transport == transport_kind::none || judge(subject, {}).outcome != outcome_kind::pass,
                "a pass needs evidence");
    }
}

}  // namespace iop::fuzz
