#include "coordinator/record/assessor.hpp"
#include "coordinator/record/record_reader.hpp"
#include "support/json/json_fields.hpp"
#include "support/process/private_folder.hpp"
#include "tests/arbitrary.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

trial any_trial() {
    const auto any_number = [] { return *rc::gen::inRange<std::int64_t>(-1, 1000); };
    trial made{.sender = "a", .receiver = "a", .elapsed = duration(any_number() + 1)};
    for (auto left = *rc::gen::inRange(0, 12); left > 0; --left) {
        auto& seen = made.observed.observations.emplace_back(
            saw(*rc::gen::element<std::string>("writer", "reader"), any_of_kind<event_kind>(), any_number()));
        seen.at = duration(any_number());
        const auto fill =
            overloaded{[](const char*, std::string& text) { text = any_text(); },
                       [&](const char*, std::int64_t& number) { number = any_number(); },
                       [](const char*, policy_id& policy) { policy = any_of_kind<policy_id>(); },
                       [&](const char*, std::optional<reading>& figures) { figures = {.samples = any_number() + 1}; }};
        std::visit([&](auto& details) { for_each_member(details, fill); }, seen.details);
    }
    if (*rc::gen::arbitrary<bool>()) made.observed.faults = {{any_of_kind<fault_kind>(), "sender", any_text()}};
    made.observed.logs["sender"] = any_text();
    return made;
}

RC_GTEST_PROP(a_trial, survives_its_json, ()) {
    const auto written = any_trial();
    const auto read = from_json_text<trial>(to_json_text(written));
    const auto gist = [](const trial& whole) {
        std::vector<std::tuple<std::int64_t, std::string, std::string, std::int64_t, std::string>> all;
        all.reserve(whole.observed.observations.size());
        for (const auto& each : whole.observed.observations)
            all.emplace_back(each.count, each.key(), each.text(), each.number(), each.guid());
        return all;
    };
    RC_ASSERT(gist(read) == gist(written));
    RC_ASSERT(read.observed.logs == written.observed.logs);
    RC_ASSERT(to_json_text(read) == to_json_text(written));
}

RC_GTEST_PROP(a_record, is_judged_as_its_run_was, ()) {
    const auto cases = suite_of("<case name='c'><writer/><reader/><expect><matched/><received/></expect></case>").cases;
    const private_folder folder;
    const client_info client{.name = "a", .implementation = "made-up", .version = "1"};
    const auto finished = any_trial();
    assessor live({.id = "run"}, cases, nullptr);
    live.add_client(client);
    const auto subject = cases.front().make({});
    const auto judged = live.result_of(subject, finished);
    {
        record_writer record(folder.path() + "/run.jsonl", {.id = "run"}, cases);
        record.add_client(client);
        record.add_trial(subject, finished, judged);
        record.end(1s);
    }
    const auto again = judge_record(folder.path()).summary.results;
    RC_ASSERT(again.size() == 1U);
    RC_ASSERT(name_of(again.front().judged.outcome) == name_of(judged.judged.outcome));
    RC_ASSERT(again.front().judged.reason == judged.judged.reason);
    RC_ASSERT(again.front().explanation == judged.explanation);
}

TEST(a_record, is_judged_by_the_case_as_it_was_played) {
    const auto cases = suite_of("<case name='c'><writer/><reader/><expect><matched/><received/></expect></case>").cases;
    auto played = cases.front().make({});
    played.expectations.back().as<expected::received>()->count = 2;
    const trial finished{.sender = "a",
                         .receiver = "a",
                         .observed = {{saw("writer", event_kind::matched), saw("reader", event_kind::matched),
                                       wrote("writer", "BLUE", 1, 2), sample("reader", "BLUE", 1)}}};
    ASSERT_EQ(judge(cases.front().make({}), finished).outcome, outcome_kind::pass);
    const private_folder folder;
    {
        record_writer record(folder.path() + "/run.jsonl", {.id = "run"}, cases);
        record.add_client({.name = "a", .implementation = "made-up", .version = "1"});
        record.add_trial(played, finished, {});
        record.end(1s);
    }
    EXPECT_EQ(judge_record(folder.path()).summary.results.at(0).judged.outcome, outcome_kind::fail);
}

}  // namespace
}  // namespace iop
