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
        made.observed.observations.push_back({.at = duration(any_number()),
                                              .entity = *rc::gen::element<std::string>("writer", "reader"),
                                              .event = any_of_kind<event_kind>(),
                                              .count = any_number(),
                                              .key = any_text(),
                                              .number = any_number(),
                                              .last = any_number(),
                                              .bytes = any_number(),
                                              .policy = any_of_kind<policy_id>(),
                                              .text = any_text(),
                                              .guid = any_text()});
    }
    if (*rc::gen::arbitrary<bool>()) made.observed.faults = {{any_of_kind<fault_kind>(), "sender", any_text()}};
    made.observed.logs["sender"] = any_text();
    return made;
}

RC_GTEST_PROP(a_trial, survives_its_json, ()) {
    const auto written = any_trial();
    const auto read = from_json_text<trial>(to_json_text(written));
    RC_ASSERT(read.observed.observations == written.observed.observations);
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
    const auto judged = live.judge(finished);
    {
        record_writer record(folder.path() + "/run.jsonl", {.id = "run"}, cases);
        record.add_client(client);
        record.add_trial(finished, judged);
        record.end(1s);
    }
    const auto again = judge_record(folder.path()).summary.results;
    RC_ASSERT(again.size() == 1U);
    RC_ASSERT(name_of(again.front().judged.outcome) == name_of(judged.judged.outcome));
    RC_ASSERT(again.front().judged.reason == judged.judged.reason);
    RC_ASSERT(again.front().explanation == judged.explanation);
}

}  // namespace
}  // namespace iop
