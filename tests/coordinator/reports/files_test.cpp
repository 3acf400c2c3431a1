#include <fcntl.h>
#include <sys/file.h>
#include <tinyxml2.h>

#include <algorithm>

#include "coordinator/reports/junit.hpp"
#include "coordinator/reports/results_folder.hpp"
#include "tests/coordinator/reports/fixtures.hpp"

namespace iop {
namespace {

using enum outcome_kind;
using testing::HasSubstr;
using testing::ThrowsMessage;

class junit : public in_folder {
  protected:
    std::string written(const run_summary& run) {
        write_junit(run, folder / "junit.xml");
        return read("junit.xml");
    }
};

TEST_F(junit, gives_each_outcome_its_element_and_count) {
    auto run = run_of({shapes_result(0, pass), shapes_result(1, fail, "lost"), shapes_result(2, error, "gone"),
                       shapes_result(3, unsupported, "lacks"), shapes_result(4, known_issue, "known")});
    run.strict = true;
    run.results[1].explanation = {{"expected", "all"}, {"log", "one\ntwo"}};
    const auto xml = written(run);
    EXPECT_THAT(xml, HasSubstr(R"(<testsuites name="dds-interop" tests="5" failures="1" errors="1" time="1.500">)"));
    EXPECT_THAT(xml, HasSubstr(R"(name="shapes.fastdds--cyclone" tests="5" failures="1" errors="1" skipped="2")"));
    EXPECT_THAT(xml, HasSubstr(R"(<testcase classname="shapes.fastdds--cyclone" name="Test_0" time="0.052"/>)"));
    EXPECT_THAT(xml, HasSubstr("message=\"lost\">lost\n  expected  all\n  log       one\n            two\n</failure>"));
    EXPECT_THAT(xml, HasSubstr(R"(<error type="error" message="gone">gone</error>)"));
    EXPECT_THAT(xml, HasSubstr(R"(<skipped type="unsupported" message="lacks">lacks</skipped>)"));
    EXPECT_THAT(xml, HasSubstr(R"(<skipped type="known-issue" message="known">known</skipped>)"));
    EXPECT_FALSE(has("junit.xml.part"));
}

TEST_F(junit, discloses_versions_settings_parameters_and_workarounds) {
    auto run = run_of({shapes_result(0, pass)});
    run.clients[0].settings = {{"heartbeat", "50ms"}};
    run.parameters = {{"timeout", "5"}};
    run.results[0].workarounds = {"twin type"};
    const auto xml = written(run);
    EXPECT_THAT(xml, HasSubstr(R"(name="receiver.version" value="0.10.2")"));
    EXPECT_THAT(xml, HasSubstr(R"(name="sender.setting.heartbeat" value="50ms")"));
    EXPECT_THAT(xml, HasSubstr(R"(name="parameter.timeout" value="5")"));
    EXPECT_THAT(xml, HasSubstr("<system-out>workaround: twin type</system-out>"));
}

TEST_F(junit, does_not_depend_on_what_finished_first) {
    auto run = run_of({shapes_result(0, pass), shapes_result(0, pass, "", "cyclone"), shapes_result(1, fail, "lost")});
    const auto forwards = written(run);
    std::ranges::reverse(run.results);
    EXPECT_EQ(written(run), forwards);
}

TEST_F(junit, keeps_names_unique_in_results_of_the_run_itself) {
    const auto xml = written(run_of({shapes_result(0, error, "a", "", ""), shapes_result(0, error, "b", "", "")}));
    EXPECT_THAT(xml, HasSubstr(R"(classname="shapes" name="Test_0" )"));
    EXPECT_THAT(xml, HasSubstr(R"x(classname="shapes" name="Test_0 (2)" )x"));
}

TEST_F(junit, keeps_a_peers_text_as_text) {
    const auto xml = written(run_of({shapes_result(0, fail, std::string("</failure>\"&\x1b\xff\0!", 16))}));
    tinyxml2::XMLDocument document;
    ASSERT_EQ(document.Parse(xml.c_str()), tinyxml2::XML_SUCCESS);
    const auto* failure = document.RootElement()->FirstChildElement()->LastChildElement()->FirstChildElement();
    EXPECT_STREQ(failure->Attribute("message"), "</failure>\"&\uFFFD\uFFFD\uFFFD!");
    EXPECT_STREQ(failure->GetText(), failure->Attribute("message"));
}

TEST_F(junit, names_the_file_that_it_cannot_write) {
    EXPECT_THAT([&] { write_junit({}, folder / "absent/junit.xml"); },
                ThrowsMessage<std::system_error>(HasSubstr("absent/junit.xml: No such file")));
}

class results_folder : public in_folder {
  protected:
    void run_times(int count) const {
        for (int run = 1; run <= count; ++run) {
            prepare_results_folder(folder);
            for (const auto* name : {"run.jsonl", "junit.xml", "logs/iop.log"}) write(name, std::to_string(run));
        }
    }
};

TEST_F(results_folder, keeps_the_newest_five_earlier_runs) {
    run_times(11);
    prepare_results_folder(folder);
    EXPECT_FALSE(has("run.jsonl") || has("junit.xml") || has("previous/6"));
    EXPECT_TRUE(std::filesystem::is_empty(folder / "logs"));
    EXPECT_EQ(read("previous/7/junit.xml"), "7");
    EXPECT_EQ(read("previous/11/logs/iop.log"), "11");
}

TEST_F(results_folder, leaves_the_users_files_alone) {
    const auto own = {"notes.txt", "summary.md",       "logs/mine.log",
                      "raw/data",  "previous/1/photo", "previous/old/run.jsonl"};
    for (const auto* name : own) write(name, "mine");
    run_times(8);
    for (const auto* name : own) EXPECT_EQ(read(name), "mine") << name;
    EXPECT_EQ(read("previous/8/run.jsonl"), "7");
}

TEST_F(results_folder, refuses_a_folder_that_another_run_holds) {
    write("run.jsonl");
    const int other_run = open(folder.c_str(), O_RDONLY);
    ASSERT_EQ(flock(other_run, LOCK_EX), 0);
    EXPECT_THAT([&] { prepare_results_folder(folder); }, ThrowsMessage<input_error>(HasSubstr("another run")));
    EXPECT_TRUE(has("run.jsonl"));

    flock(other_run, LOCK_UN);
    prepare_results_folder(folder);
    EXPECT_NE(flock(other_run, LOCK_EX | LOCK_NB), 0);
    close(other_run);
}

TEST_F(results_folder, names_the_cause_when_it_is_no_folder) {
    write("file");
    EXPECT_THAT([&] { prepare_results_folder(folder / "file"); },
                ThrowsMessage<input_error>(HasSubstr("Not a directory")));
}

}  // namespace
}  // namespace iop
