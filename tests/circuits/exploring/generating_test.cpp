#include "circuits/exploring/generating/drafting.hpp"
#include "circuits/exploring/generating/novelty.hpp"
#include "circuits/exploring/generating/random_types.hpp"
#include "circuits/exploring/shrinking/shrinker.hpp"
#include "circuits/language/printer.hpp"
#include "circuits/model/settings/policies.hpp"
#include "circuits/types/assignability.hpp"
#include "circuits/types/idl_printer.hpp"
#include "circuits/types/values/value_fitting.hpp"
#include "support/process/private_folder.hpp"
#include "tests/circuits/made_up.hpp"

#include <fstream>

namespace iop {
namespace {

std::vector<realised_draft> drawn_cases(std::uint64_t seed, std::size_t count, const type_pair* types = nullptr) {
    dice luck(seed);
    std::vector<realised_draft> cases;
    while (cases.size() < count) {
        auto source = random_draft({luck.chance(50), types}, luck);
        auto subject = realise(source);
        if (!subject) continue;
        subject->name = "case_" + std::to_string(cases.size());
        cases.push_back({std::move(source), std::move(*subject)});
    }
    return cases;
}

std::string suite_text(const std::vector<realised_draft>& drawn, const type_sources& types = {}) {
    std::vector<test_case> cases;
    std::ranges::transform(drawn, std::back_inserter(cases), &realised_draft::subject);
    return print_suite("drawn", cases, types);
}

void expect_to_read_back(const std::vector<realised_draft>& drawn, const type_sources& types = {}) {
    const auto text = suite_text(drawn, types);
    const auto read = read_suite(parse_xml(text, "drawn.xml"));
    EXPECT_THAT(read.flaws, testing::IsEmpty());
    std::vector<test_case> again;
    again.reserve(read.cases.size());
    for (const auto& each : read.cases) again.push_back(each.make({}));
    EXPECT_EQ(print_suite("drawn", again, types), text);
}

TEST(drawn_cases, follow_from_their_seed) {
    EXPECT_EQ(suite_text(drawn_cases(1, 20)), suite_text(drawn_cases(1, 20)));
    EXPECT_NE(suite_text(drawn_cases(1, 20)), suite_text(drawn_cases(2, 20)));
}

TEST(drawn_cases, are_ordinary_cases_without_a_flaw) { expect_to_read_back(drawn_cases(3, 500)); }

TEST(drawn_cases, read_back_with_the_idl_of_their_random_types) {
    dice luck(4);
    const private_folder folder;
    const auto file = std::filesystem::path(folder.path()) / "drawn.idl";
    for (int left = 30; left > 0; --left) {
        const auto written = random_type(luck);
        const type_pair types{written, left % 2 == 0 ? written : edited_type(written, luck)};
        auto both = written;
        ASSERT_TRUE(both.merge(types.read));
        std::ofstream(file) << print_idl(both);
        expect_to_read_back(drawn_cases(luck.any(), 3, &types), {{file}});
    }
}

TEST(drawn_values, fit_both_versions_of_a_type_that_must_match) {
    dice luck(8);
    for (int left = 1500; left > 0; --left) {
        const auto original = random_type(luck);
        const auto edited = edited_type(original, luck);
        for (const auto& types : {type_pair{original, edited}, type_pair{edited, original}}) {
            if (why_unassignable(types.read, types.written)) continue;
            for (const auto& each : random_draft({.types = &types}, luck).steps) {
                const auto* writes = each.content.base.as<action::write>();
                if (writes == nullptr || writes->values.empty()) continue;
                ASSERT_NO_THROW(known_part(types.read, writes->values))
                    << print_idl(types.written) << print_idl(types.read);
            }
        }
    }
}

TEST(drawn_cases, vary_every_setting_of_the_table_and_have_every_kind_of_step) {
    std::set<std::string> seen;
    for (const auto& [source, subject] : drawn_cases(5, 1500)) {
        for (const auto& each : source.steps) seen.insert(each.content.base.name());
        for (const auto& end : subject.endpoints) {
            for (const auto& row : qos_table()) seen.insert(row.text(end.spec.qos) == row.text({}) ? "" : row.name);
        }
    }
    for (const auto& row : qos_table()) EXPECT_TRUE(seen.contains(row.name) || row.policy == "ANY") << row.name;
    EXPECT_THAT(seen, testing::IsSupersetOf({"write", "dispose", "unregister", "register", "take", "stall", "create",
                                             "delete", "set", "kill", "respawn", "delete_participant", "cut", "drop",
                                             "impair", "freeze"}));
}

TEST(novelty, falls_for_what_has_been_tried) {
    const auto drawn = drawn_cases(6, 2);
    novelty tried;
    EXPECT_EQ(tried.of(drawn[0].source), 1);
    tried.note(drawn[0].source);
    EXPECT_EQ(tried.of(drawn[0].source), 0);
    EXPECT_GT(tried.of(drawn[1].source), 0);
}

TEST(shrinker, leaves_only_what_the_failure_needs) {
    const auto fails = [](const test_case& subject) {
        return std::ranges::any_of(subject.all<expected::reports>(), [](const auto* each) {
            return each->event == event_kind::disposed && each->count > 0;
        });
    };
    int shrunk = 0;
    for (const auto& each : drawn_cases(7, 150)) {
        if (!fails(each.subject)) continue;
        shrinker work(each, [](const test_case&) { return true; });
        for (const auto* round = &work.next_round(); !round->empty(); round = &work.next_round()) {
            for (std::size_t index = 0; index < round->size(); ++index) {
                if (fails(round->at(index).subject)) work.confirm(index);
            }
        }
        const auto& [source, subject] = work.smallest();
        EXPECT_TRUE(fails(subject));
        EXPECT_EQ(source.endpoints.size(), 2) << suite_text({work.smallest()});
        EXPECT_LE(source.steps.size(), 6) << suite_text({work.smallest()});
        ++shrunk;
    }
    EXPECT_GE(shrunk, 5);
}

}  // namespace
}  // namespace iop
