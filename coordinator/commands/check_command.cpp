#include <fmt/core.h>

#include "circuits/judging/known_issues.hpp"
#include "circuits/language/suite.hpp"
#include "circuits/security/own_identity.hpp"
#include "coordinator/catalogue/hazards.hpp"
#include "coordinator/catalogue/known_issue_review.hpp"
#include "coordinator/commands/commands.hpp"
#include "coordinator/commands/options.hpp"
#include "coordinator/live/local_lab.hpp"
#include "support/json/json.hpp"
#include "support/text/number_ranges.hpp"

namespace iop {
namespace {

/// What each driver says when it starts. None joins a domain for that.
std::vector<client_info> installed_libraries() {
    std::vector<client_info> libraries;
    for (const auto& name : built_drivers()) {
        event_loop loop;
        const child_process driver(loop, {program_folder() + "/iop-driver-" + name},
                                   {[&](std::string_view hello) {
                                        libraries.push_back(from_json_text<client_info>(hello));
                                        loop.stop();
                                    },
                                    [](std::string_view) {}, [&](exit_status) { loop.stop(); }});
        const auto deadline = loop.after(10s, [&] { loop.stop(); });
        loop.run();
    }
    return libraries;
}

class file_checker {
  public:
    explicit file_checker(const own_selection& own) : own_(own) {}

    void check_types() {
        attempt([&] { conclude(join(own_.types, ", "), own_types_suite(own_)); });
    }

    void check(const std::string& file) {
        attempt([&] {
            auto root = load_xml(file);
            if (root.name == "known_issues") return void(known_issues_.emplace_back(file, std::move(root)));
            auto read = read_suite(root, own_.sources());
            suite_files_[read.name] = file;
            conclude(file, std::move(read));
        });
    }

    void check_credentials(const keystore_options& given) {
        for (const auto& each : find_enclaves(given)) {
            attempt([&] {
                const auto own = own_identity::load(each, std::chrono::system_clock::now());
                const auto& domains = own.rights.domains();
                conclude(each.name,
                         printable(fmt::format("sound credentials of {}, for domain {}", own.subject,
                                               format_ranges({domains.begin(), domains.end()}))),
                         {});
            });
        }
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

    void conclude(const std::string& file, suite read) {
        const catalogue selected{{std::move(read)}};
        const auto& checked = selected.suites.front();
        auto warnings = checked.warnings;
        if (checked.has_own_types)
            std::ranges::move(hazards_in(own_types_in(selected, {}), installed_libraries()),
                              std::back_inserter(warnings));
        for (const auto& each : warnings) fmt::print("warning: {}\n", printable(each));
        conclude(file, fmt::format("the suite '{}' with {}", checked.name, counted(std::ssize(checked.cases), "case")),
                 checked.flaws);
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

    const own_selection& own_;
    std::vector<std::pair<std::string, element>> known_issues_;
    string_map suite_files_;
    bool is_sound_ = true;
};

}  // namespace

int check_command(const std::vector<std::string>& arguments) {
    boost::program_options::options_description described("Options", 110);
    own_selection own;
    add_type_options(described, own);
    keystore_options keystore;
    add_keystore_options(described, keystore);
    const auto files =
        read_options(arguments, described,
                     "Usage: iop check [options] [FILE...]\n\nValidates suite files, known-issue files, and your own "
                     "types and credentials,\nwithout running anything.\n"
                     "Exits 2, with file, line and cause, if one is bad: malformed, with a case that could\n"
                     "not fail or a setting that has no effect, or with a name that stands for nothing.\n"
                     "Of a type's hazards it only warns.",
                     "  iop check my-suite.xml my-known-issues.xml\n  iop check --types fleet.idl -I common\n  iop "
                     "check --keystore my_keystore\n");
    if (!files) return exit_ok;
    if (files->empty() && own.types.empty() && !keystore.is_given())
        throw input_error("name the suite or known-issue files to check, or give --types or --keystore");
    file_checker checker(own);
    if (!own.types.empty()) checker.check_types();
    if (keystore.is_given()) checker.check_credentials(keystore);
    for (const auto& file : *files) checker.check(file);
    return checker.finish() ? exit_ok : exit_bad_input;
}

}  // namespace iop
