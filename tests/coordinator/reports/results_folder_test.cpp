#include "coordinator/folder/results_folder.hpp"

#include <fmt/core.h>

#include "coordinator/folder/previous_runs.hpp"
#include "support/text/input_error.hpp"
#include "tests/coordinator/reports/fixtures.hpp"

namespace iop {
namespace {

namespace fs = std::filesystem;
using enum results_folder::purpose;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

std::string record_of(int run) {
    return fmt::format(R"({{"type":"run","format":1,"id":"id{}","rerun_command":"iop run"}})", run) + "\n";
}

std::string junit_of(int run) { return fmt::format(R"(<property name="run.id" value="id{}"/>)", run); }

class results : public in_folder {
  protected:
    void run_times(int count) {
        while (count-- > 0) {
            results_folder written(folder, new_run);
            std::ofstream(written.growing_file(record_name)) << record_of(++runs);
            std::ofstream(written.rotating_log("one.client")) << runs;
            written.write("captures/1.pcap", std::to_string(runs));
            written.write_in_reserve("junit.xml", junit_of(runs));
            notes = written.take_notes();
        }
    }

    int runs = 0;
    std::vector<std::string> notes;
};

TEST_F(results, keeps_the_newest_five_earlier_runs_and_names_the_last) {
    run_times(12);
    EXPECT_EQ(read("junit.xml"), junit_of(12));
    EXPECT_FALSE(has("previous/6"));
    EXPECT_EQ(read("previous/7/junit.xml"), junit_of(7));
    EXPECT_EQ(read("previous/last/logs/one.client.log"), "11");
    EXPECT_EQ(last_run_before(folder), folder / "previous/11");
    EXPECT_TRUE(notes.empty());
}

TEST_F(results, leaves_the_users_files_where_they_are) {
    const auto own = {"notes.txt",         "run.jsonl",
                      "junit.xml",         "junit.iop.xml",
                      "junit.xml.part",    "logs/one.client.1.log",
                      "captures/1.pcap",   "raw/data",
                      "previous/1/photo",  "previous/2/run.jsonl",
                      "previous/last/mine"};
    for (const auto* name : own) write(name, "mine");
    run_times(8);
    for (const auto* name : own) EXPECT_EQ(read(name), "mine") << name;
    EXPECT_EQ(read("junit.iop2.xml"), junit_of(8));
    EXPECT_EQ(read("logs/one.client.iop.log"), "8");
    EXPECT_EQ(manifest(folder).path_of(record_name), folder / "run.iop.jsonl");
    EXPECT_EQ(read("previous/9/run.iop.jsonl"), record_of(7));
    EXPECT_THAT(notes, testing::Contains(HasSubstr("junit.iop2.xml")));
}

TEST_F(results, leaves_what_the_user_adds_later) {
    run_times(2);
    const auto own = {"bench.csv", "logs/mine.log", "logs/one.client.2.log", "captures/2.pcap", "previous/1/logs/why"};
    for (const auto* name : own) write(name, "mine");
    run_times(8);
    for (const auto* name : own) EXPECT_EQ(read(name), "mine") << name;
    EXPECT_FALSE(has("previous/1/junit.xml"));
}

TEST_F(results, never_deletes_a_file_that_was_edited) {
    run_times(2);
    write("junit.xml", junit_of(2) + "edited");
    write("captures/1.pcap", "x");
    write("previous/1/logs/one.client.log", "y");
    run_times(1);
    EXPECT_THAT(notes, ElementsAre(HasSubstr("previous/2/junit.xml"), HasSubstr("captures/1.iop.pcap")));
    run_times(8);
    EXPECT_EQ(read("junit.xml"), junit_of(11));
    EXPECT_EQ(read("previous/2/junit.xml"), junit_of(2) + "edited");
    EXPECT_EQ(read("captures/1.pcap"), "x");
    EXPECT_EQ(read("previous/1/logs/one.client.log"), "y");
    EXPECT_FALSE(has("previous/2/run.jsonl"));
}

TEST_F(results, takes_no_copy_of_a_record_for_its_own) {
    write("run.jsonl", record_of(99));
    write("logs/iop.coordinator.log", "mine");
    run_times(8);
    EXPECT_EQ(read("run.jsonl"), record_of(99));
    EXPECT_EQ(read("logs/iop.coordinator.log"), "mine");
}

TEST_F(results, keeps_an_earlier_run_that_the_user_renamed) {
    run_times(2);
    fs::rename(folder / "previous/1", folder / "previous/20260131");
    run_times(8);
    EXPECT_EQ(read("previous/20260131/junit.xml"), junit_of(1));
}

TEST_F(results, follows_no_link_and_no_manifest_out_of_the_folder) {
    write("outside", "mine");
    const auto inside = folder / "results";
    results_folder(inside, new_run).write("summary.md", "mine");
    auto listed = read("results/.iop-manifest");
    write("results/.iop-manifest", listed.replace(listed.find("summary.md"), 10, "../outside"));
    fs::create_symlink("../outside", inside / "junit.xml");
    for (int run = 0; run < 8; ++run) results_folder(inside, new_run).write("junit.xml", "ours");
    EXPECT_EQ(read("outside"), "mine");
    EXPECT_TRUE(fs::is_symlink(inside / "junit.xml"));
}

TEST_F(results, rewrites_a_report_and_keeps_a_copy_only_of_an_edited_one) {
    run_times(1);
    results_folder(folder, new_reports).write("junit.xml", junit_of(1) + "again");
    EXPECT_FALSE(has("junit.xml.~1~"));
    write("junit.xml", junit_of(1) + "edited");
    results_folder(folder, new_reports).write("junit.xml", junit_of(1));
    EXPECT_EQ(read("junit.xml"), junit_of(1));
    EXPECT_EQ(read("junit.xml.~1~"), junit_of(1) + "edited");
}

TEST_F(results, refuses_a_folder_that_another_run_holds) {
    run_times(1);
    const results_folder held(folder, new_reports);
    EXPECT_THAT([&] { run_times(1); }, ThrowsMessage<input_error>(HasSubstr("another run")));
    EXPECT_TRUE(has("run.jsonl"));
}

TEST_F(results, names_the_cause_when_it_cannot_write) {
    write("file");
    EXPECT_THAT([&] { results_folder(folder / "file", new_run).take_notes(); },
                ThrowsMessage<input_error>(HasSubstr("Not a directory")));
    EXPECT_THAT([&] { results_folder(folder, new_run).write("file/1.pcap", ""); },
                ThrowsMessage<std::system_error>(HasSubstr("file")));
}

}  // namespace
}  // namespace iop
