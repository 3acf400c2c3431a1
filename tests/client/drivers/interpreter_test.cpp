#include "client/drivers/runtime/interpreter.hpp"

#include <gmock/gmock.h>

#include <future>
#include <thread>

#include "tests/client/drivers/fake_library.hpp"

namespace iop {
namespace {

using std::chrono::steady_clock;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::ThrowsMessage;

/// For a wait that is meant to succeed.
constexpr auto ample = 30s;

step act(const action::any& action, const std::string& id) { return {action, id}; }

step wait_for(const std::string& id, event_kind event, std::int64_t count, duration time) {
    return act(action::await{.event = event, .count = count, .time = time}, id);
}

/// One line for each observation, with the members that are not at their defaults.
std::vector<std::string> lines(const role_report& report) {
    std::vector<std::string> result;
    for (const auto& seen : report.observations) {
        auto line = (seen.entity.empty() ? "" : seen.entity + " ") + name_of(seen.event);
        if (seen.count != 1) line += " x" + std::to_string(seen.count);
        const auto last = seen.as<seen::run>().last + seen.as<seen::shortfall>().last;
        const auto policy = seen.as<seen::conflict>().policy;
        if (!seen.key().empty()) line += " " + seen.key();
        if (seen.number() != 0 || last != 0) line += " " + std::to_string(seen.number());
        if (last != 0) line += ".." + std::to_string(last);
        if (policy != policy_id::other) line += " " + name_of(policy);
        if (!seen.text().empty()) line += ": " + seen.text();
        result.push_back(line);
    }
    return result;
}

struct interpreter_test : testing::Test {
    void begin(std::vector<std::vector<step>> rounds) {
        plan.rounds = std::move(rounds);
        player.emplace(library, plan, stop_source.get_token());
    }

    /// Plays a round 0 that joins and creates every entity, and leaves `rounds` as 1 and up.
    void begin_with_entities(std::vector<std::vector<step>> rounds) {
        rounds.insert(rounds.begin(),
                      {step{}, act(action::create{}, "w"), act(action::create{}, "w2"), act(action::create{}, "r")});
        begin(std::move(rounds));
        ASSERT_TRUE(play(0).complete);
    }

    role_report play(std::size_t round) { return player->play_round(round); }
    fake_library::reader& reader() { return *library.readers.at("r"); }

    fake_library library;
    std::stop_source stop_source;
    role plan{.circuit = "c1",
              .name = "me",
              .participants = {{}},
              .entities = {{.id = "w", .topic = "Out"},
                           {.id = "w2", .topic = "Out"},
                           {.id = "r", .kind = entity_kind::reader, .topic = "In"}}};
    std::optional<interpreter> player;
};

TEST_F(interpreter_test, only_other_roles_of_the_circuit_are_peers) {
    plan.participants = {{.domain = 0, .peers = 2}};
    library.on_join = [](const participant_settings& settings, discovery_events& events) {
        EXPECT_EQ(settings.user_data, "iop:c1:me");
        for (const auto* user_data : {"iop:c1:me", "iop:c12:you", "iop:c1:you", "iop:c1:you", ""}) {
            events.on_participant(user_data, "0102");
        }
    };
    begin({{step{}}});
    const auto report = play(0);
    EXPECT_FALSE(report.complete);
    EXPECT_THAT(lines(report),
                ElementsAre("peer_joined: you", "foreign_participant: domain 0, 0102", "timed_out 1..2: peer_joined"));
}

TEST_F(interpreter_test, each_participant_needs_its_own_peers) {
    plan.participants = {{.domain = 0, .peers = 1}, {.domain = 7, .peers = 1}};
    begin({{step{}}});
    play(0);
    library.discovery.at(0)->on_participant("iop:c1:you", "");
    library.discovery.at(0)->on_participant("iop:c1:they", "");
    EXPECT_FALSE(play(0).complete);
    library.discovery.at(7)->on_participant("iop:c1:you", "");
    EXPECT_TRUE(play(0).complete);
}

TEST_F(interpreter_test, created_precedes_what_listeners_say_during_creation) {
    library.on_create = [](entity_events& events) {
        events.on_match_change(2, 1, {});
        events.on_incompatible(1, {policy_id::reliability, policy_id::deadline});
        events.on_status(event_kind::deadline_missed, 3);
    };
    begin({{step{}, act(action::create{}, "w")}});
    const auto report = play(0);
    EXPECT_THAT(lines(report), ElementsAre("w created", "w matched x2", "w unmatched", "w incompatible reliability",
                                           "w incompatible x0 deadline", "w deadline_missed x3"));
    EXPECT_TRUE(std::ranges::is_sorted(report.observations, {}, &observation::at));
}

TEST_F(interpreter_test, counterparts_are_discovered_before_and_after_creation) {
    begin({{step{}}, {act(action::create{}, "r")}});
    play(0);
    auto& discovery = *library.discovery.at(0);
    discovery.on_endpoint(entity_kind::writer, "In");
    discovery.on_endpoint(entity_kind::reader, "In");
    discovery.on_endpoint(entity_kind::writer, "Elsewhere");
    EXPECT_THAT(lines(play(1)), ElementsAre("r created", "r discovered"));
    discovery.on_endpoint(entity_kind::writer, "In");
    EXPECT_THAT(lines(player->status()), ElementsAre("r discovered"));
}

TEST_F(interpreter_test, a_refusal_ends_the_round_and_later_ones_that_need_the_entity) {
    library.on_create = [](entity_events&) { throw library_error("no"); };
    begin({{step{}, act(action::create{}, "w"), act(action::create{}, "r")}, {act(action::write{}, "w")}});
    const auto report = play(0);
    EXPECT_FALSE(report.complete);
    EXPECT_THAT(lines(report), ElementsAre("w refused: no"));
    EXPECT_FALSE(play(1).complete);
}

TEST_F(interpreter_test, a_refused_participant_ends_the_round) {
    library.on_join = [](auto&, auto&) { throw library_error("no port"); };
    begin({{step{}, act(action::create{}, "w")}});
    EXPECT_THAT(lines(play(0)), ElementsAre("refused: no port"));
}

TEST_F(interpreter_test, a_partition_mismatch_decides_nothing) {
    begin_with_entities({{wait_for("r", event_kind::decided, 2, 0s)}});
    reader().events.on_match_change(1, 1, {});
    reader().events.on_incompatible(1, {policy_id::partition});
    EXPECT_FALSE(play(1).complete);
    reader().events.on_incompatible(1, {policy_id::durability});
    EXPECT_TRUE(play(1).complete);
}

TEST_F(interpreter_test, await_narrows_samples_and_counts_from_the_mark) {
    const step red_30{action::await{.count = 2, .key = "RED", .number = 30}, "r"};
    begin_with_entities({{red_30}, {act(action::mark{}, "r"), red_30}});
    reader().deliver("RED", 30);
    reader().deliver("RED", 20);
    reader().deliver("BLUE", 30);
    EXPECT_EQ(lines(play(1)).back(), "r timed_out 1..2: sample");
    reader().deliver("RED", 30);
    EXPECT_TRUE(play(1).complete);
    EXPECT_THAT(lines(play(2)), ElementsAre("r marked", "r timed_out 0..2: sample"));
}

TEST_F(interpreter_test, optional_awaits_run_out_together_and_the_round_goes_on) {
    auto silence = wait_for("r", event_kind::sample, 1, 100ms);
    silence.optional = true;
    std::vector<step> round(100, silence);
    round.push_back(act(action::mark{}, "r"));
    begin_with_entities({round});
    const auto start = steady_clock::now();
    const auto report = play(1);
    EXPECT_GE(steady_clock::now() - start, 100ms);
    EXPECT_LT(steady_clock::now() - start, 100 * 100ms);
    EXPECT_TRUE(report.complete);
    EXPECT_EQ(report.observations.size(), round.size());
}

TEST_F(interpreter_test, progress_renews_an_await) {
    begin_with_entities(
        {{act(action::stream{{.count = 120, .period = 10ms}}, "w"), wait_for("w", event_kind::wrote, 120, 1s)}});
    const auto start = steady_clock::now();
    EXPECT_TRUE(play(1).complete);
    EXPECT_GT(steady_clock::now() - start, 1s);
}

TEST_F(interpreter_test, writes_form_runs_that_a_failure_breaks) {
    library.on_write = [](const sample& value) {
        return value.number == 3 ? std::optional<std::string>("timeout") : std::nullopt;
    };
    begin_with_entities({{act(action::write{{.count = 5, .key = "RED"}}, "w"),
                          act(action::write{{.count = 3, .key = "RED", .number = 20}}, "w"),
                          act(action::write{{.key = "BLUE"}}, "w")}});
    EXPECT_THAT(lines(play(1)), ElementsAre("w wrote x2 RED 1..2", "w write_failed RED 3: timeout",
                                            "w wrote x2 RED 4..5", "w wrote x3 RED 20..20", "w wrote BLUE 6..6"));
}

TEST_F(interpreter_test, streams_take_turns_until_stopped) {
    std::string order;
    library.on_write = [&](const sample& value) {
        order += value.key;
        return std::nullopt;
    };
    begin_with_entities({{act(action::stream{{.count = max_step_count, .key = "a"}}, "w"),
                          act(action::stream{{.count = 4, .key = "b"}}, "w2"),
                          wait_for("w2", event_kind::wrote, 4, ample), act(action::stop{}, "w")},
                         {act(action::pause{20ms}, "w")}});
    EXPECT_TRUE(play(1).complete);
    EXPECT_THAT(order, HasSubstr("bababab"));
    EXPECT_THAT(lines(play(2)), IsEmpty());
}

TEST_F(interpreter_test, a_report_covers_a_write_that_is_under_way) {
    std::promise<void> sent;
    library.on_write = [&](const sample& value) {
        if (value.number == 1) return std::nullopt;
        sent.set_value();
        std::this_thread::sleep_for(50ms);
        return std::nullopt;
    };
    begin_with_entities({{act(action::stream{{.count = 2, .period = 50ms}}, "w")}});
    auto observations = play(1).observations;
    sent.get_future().wait();
    std::ranges::copy(player->status().observations, std::back_inserter(observations));
    ASSERT_FALSE(observations.empty());
    EXPECT_EQ(observations.back().as<seen::run>().last, 2);
}

TEST(next_turn, keeps_the_pace_and_does_not_make_up_for_lateness) {
    const auto now = steady_clock::now();
    EXPECT_EQ(next_turn(now - 1s, 1h), now - 1s + 1h);
    EXPECT_GE(next_turn(now - 5h, 1h), now + 1h);
}

TEST_F(interpreter_test, a_periodic_reader_takes_in_the_background) {
    plan.entities.back().read_period = 1ms;
    begin_with_entities({{wait_for("r", event_kind::sample, 1, ample)}});
    reader().deliver("RED", 1);
    EXPECT_THAT(lines(play(1)), ElementsAre("r sample RED 1"));
}

TEST_F(interpreter_test, status_empties_a_periodic_reader) {
    plan.entities.back().read_period = 1h;
    begin_with_entities({{}});
    reader().deliver("RED", 1);
    EXPECT_THAT(lines(play(1)), IsEmpty());
    EXPECT_THAT(lines(player->status()), ElementsAre("r sample RED 1"));
}

TEST_F(interpreter_test, only_a_step_empties_a_reader_with_an_infinite_period) {
    plan.entities.back().read_period = infinite;
    begin_with_entities({{act(action::take{}, "r")}});
    reader().deliver("RED", 1);
    EXPECT_THAT(lines(player->status()), IsEmpty());
    EXPECT_THAT(lines(play(1)), ElementsAre("r sample RED 1"));
}

TEST_F(interpreter_test, status_beside_the_listener_keeps_samples_in_order) {
    constexpr std::int64_t total = 20'000;
    begin_with_entities({});
    const std::jthread network([&] {
        for (std::int64_t number = 1; number <= total; ++number) reader().deliver("RED", number);
    });
    const auto deadline = steady_clock::now() + ample;
    std::int64_t last = 0;
    while (last < total && steady_clock::now() < deadline) {
        for (const auto& seen : player->status().observations) ASSERT_EQ(seen.number(), ++last);
    }
    EXPECT_EQ(last, total);
}

TEST_F(interpreter_test, a_failed_take_is_an_error) {
    begin_with_entities({});
    library.on_take = [] { throw library_error("broken"); };
    EXPECT_THAT([&] { player->status(); }, ThrowsMessage<std::runtime_error>(HasSubstr("'r' could not take: broken")));
}

TEST_F(interpreter_test, too_many_observations_are_an_error_that_names_the_limit) {
    begin_with_entities({});
    for (std::size_t i = 0; i <= max_unreported_observations; ++i) reader().deliver("RED", 1);
    EXPECT_THAT([&] { player->status(); }, ThrowsMessage<std::runtime_error>(HasSubstr("100000")));
}

TEST_F(interpreter_test, a_stop_request_cuts_a_wait_short) {
    begin_with_entities({{wait_for("r", event_kind::sample, 1, 24h)}});
    const std::jthread client([&] {
        std::this_thread::sleep_for(10ms);
        stop_source.request_stop();
    });
    EXPECT_THAT([&] { play(1); }, ThrowsMessage<std::runtime_error>(HasSubstr("input has ended")));
}

TEST_F(interpreter_test, steps_out_of_order_are_errors) {
    begin({{act(action::create{}, "w")},
           {act(action::write{}, "w")},
           {step{}, act(action::create{}, "r"), act(action::create{}, "r")}});
    EXPECT_THAT([&] { play(0); }, ThrowsMessage<input_error>(HasSubstr("before the role has joined")));
    EXPECT_THAT([&] { play(1); }, ThrowsMessage<input_error>(HasSubstr("cannot write before it is created")));
    EXPECT_THAT([&] { play(2); }, ThrowsMessage<input_error>(HasSubstr("created twice")));
}

TEST_F(interpreter_test, the_end_stops_streams_and_deletes_entities_before_their_participant) {
    begin_with_entities({{act(action::stream{{.count = max_step_count, .period = 1h}}, "w")}});
    play(1);
    player.reset();
    EXPECT_THAT(library.deleted, ElementsAre("reader", "writer", "writer", "participant"));
}

TEST_F(interpreter_test, a_stalled_reader_takes_nothing_until_it_resumes) {
    begin_with_entities({{act(action::stall{}, "r")}, {act(action::resume{}, "r")}});
    play(1);
    reader().deliver("RED", 1);
    EXPECT_THAT(lines(player->status()), IsEmpty());
    EXPECT_THAT(lines(play(2)), ElementsAre("r sample RED 1"));
}

TEST_F(interpreter_test, a_failed_call_is_observed_and_ends_the_round) {
    library.on_call = [](const step& order) {
        return order.is<action::dispose>() ? "ERROR" : std::optional<std::string>();
    };
    begin_with_entities({{act(action::wait_for_acks{}, "w"), act(action::dispose{}, "w"), act(action::mark{}, "w")}});
    const auto report = play(1);
    EXPECT_FALSE(report.complete);
    EXPECT_THAT(lines(report), ElementsAre("w acknowledged", "w operation_failed: dispose: ERROR"));
}

TEST_F(interpreter_test, optional_steps_pass_over_a_refused_entity) {
    library.on_create = [is_first = true](auto&) mutable {
        if (std::exchange(is_first, false)) throw library_error("no");
    };
    std::vector round{step{}, act(action::create{}, "w"), act(action::write{}, "w"), act(action::create{}, "r")};
    for (auto& each : round) each.optional = true;
    begin({round});
    EXPECT_THAT(lines(play(0)), ElementsAre("w refused: no", "r created"));
}

TEST_F(interpreter_test, a_match_is_identified_only_when_it_is_the_one_change) {
    begin_with_entities({});
    const guid_bytes remote{0x01, 0x0f, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x01, 0xc2};
    reader().events.on_match_change(1, 1, remote);
    reader().events.on_match_change(2, 2, remote);
    reader().events.on_match_change(0, -1, remote);
    reader().events.on_match_change(1, 0, remote);
    std::vector<std::string> guids;
    for (const auto& seen : player->status().observations) guids.push_back(seen.guid());
    const auto* text = "010f00000000000000000000000001c2";
    EXPECT_THAT(guids, ElementsAre(text, "", text, "", ""));
}

TEST_F(interpreter_test, a_primer_has_no_payload) {
    plan.entities[0].bytes = 1000;
    std::vector<std::size_t> sizes;
    library.on_write = [&](const sample& value) {
        sizes.push_back(value.payload.size());
        return std::nullopt;
    };
    const auto primer = act(action::write{{.number = primer_number}}, "w");
    begin_with_entities({{primer, act(action::write{}, "w")}});
    play(1);
    EXPECT_THAT(sizes, ElementsAre(0, 1000));
}

TEST_F(interpreter_test, only_a_wait_for_primers_counts_them) {
    const auto any_sample = wait_for("r", event_kind::sample, 1, 0s);
    const auto primer = act(action::await{.number = primer_number}, "r");
    begin_with_entities({{any_sample}, {primer}, {any_sample}});
    reader().deliver("BLUE", primer_number);
    EXPECT_FALSE(play(1).complete);
    EXPECT_TRUE(play(2).complete);
    reader().deliver("BLUE", 1);
    EXPECT_TRUE(play(3).complete);
}

TEST_F(interpreter_test, an_older_coordinator_awaits_a_primer_without_its_number) {
    const auto any_sample = wait_for("r", event_kind::sample, 1, 0s);
    begin_with_entities({{any_sample}, {act(action::take{}, "r"), act(action::mark{}, "r")}, {any_sample}});
    reader().deliver("BLUE", primer_number);
    EXPECT_TRUE(play(1).complete);
    play(2);
    reader().deliver("BLUE", primer_number);
    EXPECT_FALSE(play(3).complete);
}

}  // namespace
}  // namespace iop
