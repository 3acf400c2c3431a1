#include "circuits/generated/generated_suites.hpp"
#include "circuits/judging/describe.hpp"
#include "circuits/judging/judge.hpp"
#include "circuits/planning/plan.hpp"
#include "tests/circuits/kept_promises.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {

static void PrintTo(const case_recipe& source, std::ostream* stream) { *stream << source.name; }

namespace {

std::vector<case_recipe> built_in_cases() {
    std::vector<case_recipe> cases;
    for (auto& file : built_in_xml_suites()) {
        for (auto& each : file.cases) {
            // measuring_test.cpp breaks the promises of the others.
            if (!each.make({}).measures) cases.push_back(std::move(each));
        }
    }
    return cases;
}

class every_case : public testing::TestWithParam<case_recipe> {
  protected:
    test_case subject = GetParam().make({});
    history kept = history_that_keeps(subject);
};

void expect_to_pass_only_when_kept(const test_case& subject, const history& kept) {
    const auto flawless = verdict_on(subject, kept);
    ASSERT_EQ(flawless.outcome, outcome_kind::pass) << flawless.reason;
    for (const auto& promise : subject.expectations) {
        if (const auto* choice = promise.as<expected::either>()) {
            // Some breaches of one branch may be what another allows.
            const auto fails = [&](const breach& each) {
                return verdict_on(subject, each.observed).outcome == outcome_kind::fail;
            };
            for (const auto& each : choice->branches.front())
                EXPECT_TRUE(std::ranges::any_of(breaches_of(each, subject, kept), fails)) << describe(each, subject);
            continue;
        }
        const auto breaches = breaches_of(promise, subject, kept);
        EXPECT_FALSE(breaches.empty());
        for (const auto& each : breaches) {
            EXPECT_EQ(verdict_on(subject, each.observed).outcome,
                      each.is_failure ? outcome_kind::fail : outcome_kind::error)
                << describe(promise, subject) << ", with " << each.what;
        }
    }
}

TEST_P(every_case, passes_when_its_promises_are_kept_and_fails_when_one_is_broken) {
    expect_to_pass_only_when_kept(subject, kept);
}

TEST(every_generated_case, passes_when_its_promises_are_kept_and_fails_when_one_is_broken) {
    for (const auto& [name, make] : generated_suites()) {
        for (const auto& source : make().cases) {
            SCOPED_TRACE(source.name);
            const auto subject = source.make({});
            expect_to_pass_only_when_kept(subject, history_that_keeps(subject));
            ASSERT_NE(verdict_on(subject, {}).outcome, outcome_kind::pass);
            if (HasFailure()) return;
        }
    }
}

TEST_P(every_case, does_not_pass_on_silence) {
    EXPECT_NE(verdict_on(subject, {}).outcome, outcome_kind::pass);
    std::erase_if(kept.observations, [](const observation& each) {
        return each.event != event_kind::created && each.event != event_kind::wrote;
    });
    EXPECT_NE(verdict_on(subject, kept).outcome, outcome_kind::pass);
}

TEST_P(every_case, gives_valid_roles) {
    for (const bool as_written : {false, true}) {
        for (const auto& each : plan_circuit(subject, {.circuit = "run-1", .as_written = as_written}).roles) {
            EXPECT_NO_THROW(validate(each.script));
        }
    }
}

INSTANTIATE_TEST_SUITE_P(built_in, every_case, testing::ValuesIn(built_in_cases()),
                         [](const auto& each) { return each.param.suite + "_" + each.param.name; });

}  // namespace
}  // namespace iop
