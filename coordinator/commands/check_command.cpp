#include <fmt/core.h>

#include "circuits/judging/known_issues.hpp"
#include "circuits/language/suite.hpp"
#include "coordinator/catalogue/known_issue_review.hpp"
#include "coordinator/commands/commands.hpp"
#include "coordinator/commands/options.hpp"

namespace iop {
namespace {

class file_checker {
  public:
    void check(const std::string& file) {
        attempt([&] {
            auto root = load_xml(file);
            if (root.name == "known_issues") return void(known_issues_.emplace_back(file, std::move(root)));
            const auto read = read_suite(root);
            suite_files_[read.name] = file;
            conclude(file, fmt::format("the suite '{}' with {}", read.name, counted(std::ssize(read.cases), "case")),
                     read.flaws);
        });
    }

    /// Known issues come last, as they may name any of the suites. Returns whether every file is sound.
    bool finish() {
        for (const auto& [file, root] : known_issues_) attempt([&] { check_known_issues(file, root); });
        return is_sound_;
    }

  private:
    void check_known_issues(const std::string& file, const element& root) {
        const auto review = review_known_issues(root, suite_files_);
        conclude(file, counted(std::ssize(read_known_issues(root)), "known failure"), review.mistakes);
        for (const auto& name : review.unseen_suites) {
            fmt::print("{}: '{}' is not a built-in suite; name its file too, to have its cases checked\n",
                       printable(file), name);
        }
    }

    void conclude(const std::string& file, const std::string& contents, const std::vector<std::string>& mistakes) {
        if (mistakes.empty()) fmt::print("{}: {}\n", printable(file), contents);
        for (const auto& each : mistakes) complain(each);
    }

    void attempt(auto&& work) {
        try {
            work();
        } catch (const input_error& cause) {
            complain(cause.what());
        }
    }

    void complain(const std::string& text) {
        fmt::print(stderr, "{}\n", printable(text));
        is_sound_ = false;
    }

    std::vector<std::pair<std::string, element>> known_issues_;
    string_map suite_files_;
    bool is_sound_ = true;
};

}  // namespace

int check_command(const std::vector<std::string>& arguments) {
    boost::program_options::options_description described("Options", 110);
    const auto files = read_options(arguments, described,
                                    "Usage: iop check FILE...\n\nValidates suite files and known-issue files without "
                                    "running anything.\nExits 2, with file, line and cause, if one is bad: malformed, "
                                    "with a case that could\nnot fail or a setting that has no effect, or with a name "
                                    "that stands for nothing.",
                                    "  iop check my-suite.xml my-known-issues.xml\n");
    if (!files) return exit_ok;
    if (files->empty()) throw input_error("name the suite or known-issue files to check");
    file_checker checker;
    for (const auto& file : *files) checker.check(file);
    return checker.finish() ? exit_ok : exit_bad_input;
}

}  // namespace iop
