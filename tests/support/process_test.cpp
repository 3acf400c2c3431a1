#include <fcntl.h>

#include <csignal>
#include <fstream>
#include <optional>

#include "support/process/child_process.hpp"
#include "support/process/unique_fd.hpp"
#include "tests/support/loop_fixture.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

using event_loops = on_loop;

TEST_F(event_loops, cancel_a_timer_from_inside_and_outside) {
    int ticks = 0;
    event_loop::subscription ticking = loop.every(1ms, [&] {
        if (++ticks == 3) ticking.reset();
    });
    auto cancelled = loop.after(0ms, [] { FAIL(); });
    cancelled.reset();
    ASSERT_TRUE(eventually([&] { return ticks >= 3; }));
    const auto later = loop.after(10ms, [&] { loop.stop(); });
    loop.run();
    EXPECT_EQ(ticks, 3);
}

TEST_F(event_loops, call_back_for_as_long_as_there_is_something_to_read) {
    std::array<int, 2> ends{};
    ASSERT_EQ(pipe(ends.data()), 0);
    const unique_fd reading(ends[0]);
    const unique_fd writing(ends[1]);
    ASSERT_EQ(write(writing.get(), "abc", 3), 3);
    std::string text;
    const auto watch = loop.when_readable(reading.get(), [&] {
        if (char c = 0; read(reading.get(), &c, 1) == 1) text += c;
    });
    EXPECT_TRUE(eventually([&] { return text == "abc"; }));
}

TEST_F(event_loops, deliver_signals) {
    int caught = 0;
    const auto watch = loop.on_signals({SIGUSR1}, [&](int signal) { caught = signal; });
    std::raise(SIGUSR1);
    EXPECT_TRUE(eventually([&] { return caught == SIGUSR1; }));
}

class child_processes : public on_loop {
  protected:
    void start(const std::vector<std::string>& command, const std::vector<std::string>& environment = {}) {
        child.emplace(loop, command,
                      child_process::handler{.on_line = [&](std::string_view line) { lines.emplace_back(line); },
                                             .on_error_output = [&](std::string_view text) { errors += text; },
                                             .on_exit = [&](exit_status end) { status = end.describe(); }},
                      environment);
    }
    void start_shell(const std::string& script) { start({"sh", "-c", script}); }
    std::string end() {
        return eventually([&] { return !status.empty(); }) ? status : "still runs";
    }

    /// A zombie counts as gone: nothing may be reaping orphans in a container.
    static bool is_gone(const std::string& pid) {
        std::string stat;
        std::getline(std::ifstream("/proc/" + pid + "/stat"), stat);
        return stat.empty() || stat.find(") Z") != std::string::npos;
    }

    std::optional<child_process> child;
    std::vector<std::string> lines;
    std::string errors;
    std::string status;
};

TEST_F(child_processes, deliver_all_output_before_the_exit) {
    start_shell("echo one; echo oops >&2; printf two; exit 3");
    EXPECT_EQ(end(), "exited with status 3");
    EXPECT_THAT(lines, ElementsAre("one", "two"));
    EXPECT_EQ(errors, "oops\n");
}

TEST_F(child_processes, take_more_input_than_a_pipe_holds_and_cut_an_endless_line) {
    start({"cat"});
    child->write(std::string(child_process::max_line_size + 100, 'x'));
    child->write("\nnext\n");
    child->close_input();
    EXPECT_EQ(end(), "exited with status 0");
    EXPECT_THAT(lines, ElementsAre(testing::SizeIs(child_process::max_line_size), "next"));
}

TEST_F(child_processes, survive_writing_to_a_closed_input_and_name_the_signal) {
    start_shell("exec <&-; echo closed; exec sleep 60");
    ASSERT_TRUE(eventually([&] { return !lines.empty(); }));
    child->write("anyone?\n");
    child->send_signal(SIGTERM);
    EXPECT_EQ(end(), "was killed by SIGTERM");
}

TEST_F(child_processes, do_not_wait_for_a_grandchild_that_keeps_the_pipes) {
    start_shell("sleep 60 & echo $!");
    EXPECT_EQ(end(), "exited with status 0");
    EXPECT_TRUE(eventually([&] { return is_gone(lines.at(0)); }));
}

TEST_F(child_processes, may_be_destroyed_inside_a_callback) {
    child.emplace(loop, std::vector<std::string>{"sh", "-c", "sleep 60 & printf '%s\\nmore\\n' $!; wait"},
                  child_process::handler{.on_line =
                                             [&](std::string_view line) {
                                                 child.reset();
                                                 lines.emplace_back(line);
                                             },
                                         .on_exit = [](exit_status) { FAIL(); }});
    EXPECT_TRUE(eventually([&] { return !lines.empty() && is_gone(lines[0]); }));
    EXPECT_EQ(lines.size(), 1);
}

TEST_F(child_processes, die_with_their_parent) {
    std::array<int, 2> ends{};
    ASSERT_EQ(pipe(ends.data()), 0);
    const unique_fd reading(ends[0]);
    const unique_fd writing(ends[1]);
    const auto start_and_vanish = [&] {
        event_loop own_loop;
        const child_process sleeper(own_loop, {"sleep", "60"}, {});
        const int pid = sleeper.pid();
        _exit(write(writing.get(), &pid, sizeof pid) == sizeof pid ? 0 : 1);
    };
    ASSERT_EXIT(start_and_vanish(), testing::ExitedWithCode(0), "");
    int pid = 0;
    ASSERT_EQ(read(reading.get(), &pid, sizeof pid), sizeof pid);
    EXPECT_TRUE(eventually([&] { return is_gone(std::to_string(pid)); }));
}

TEST_F(child_processes, inherit_no_descriptor_and_no_ignored_signal) {
    const unique_fd leaked(fcntl(STDERR_FILENO, F_DUPFD, 77));
    auto* const before = std::signal(SIGUSR2, SIG_IGN);
    start_shell("test -e /proc/$$/fd/77 && echo leaked; kill -USR2 $$");
    std::signal(SIGUSR2, before);
    EXPECT_EQ(end(), "was killed by SIGUSR2");
    EXPECT_THAT(lines, ElementsAre());
}

TEST_F(child_processes, get_added_variables_in_place_of_inherited_ones) {
    setenv("IOP_TEST_KEPT", "kept", 1);
    setenv("IOP_TEST_REPLACED", "old", 1);
    start({"printenv", "IOP_TEST_KEPT", "IOP_TEST_REPLACED"}, {"IOP_TEST_REPLACED=new"});
    EXPECT_EQ(end(), "exited with status 0");
    EXPECT_THAT(lines, ElementsAre("kept", "new"));
}

TEST_F(child_processes, name_a_program_that_cannot_start) {
    EXPECT_THAT([&] { start({"/no/such/driver"}); },
                testing::ThrowsMessage<std::system_error>(HasSubstr("/no/such/driver: No such file")));
}

}  // namespace
}  // namespace iop
