#include "coordinator/catalogue/known_issue_review.hpp"

#include <algorithm>

#include "circuits/judging/known_issue_names.hpp"
#include "coordinator/catalogue/catalogue.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

/// A benchmark has a case for each type when DATATYPE names several.
std::vector<case_recipe> every_case_of(const std::string& argument) {
    auto loaded = load_suite(argument);
    if (!loaded.parameters.contains("DATATYPE")) return std::move(loaded.cases);
    auto cases = loaded.cases;
    expand_datatypes(loaded, {{"DATATYPE", "all"}, {"BEST_EFFORT_TYPE", "all"}});
    std::ranges::move(loaded.cases, std::back_inserter(cases));
    return cases;
}

}  // namespace

known_issue_review review_known_issues(const element& root, const string_map& suite_files) {
    auto arguments = suite_files;
    // A pipe cannot be read again.
    std::erase_if(arguments, [](const auto& each) { return !std::filesystem::is_regular_file(each.second); });
    for (const auto& name : built_in_suites()) arguments.emplace(name, name);
    const auto names = keys_of(arguments);
    std::map<std::string, std::vector<case_recipe>> cases;
    known_issue_review review;
    for (const auto& known : read_known_issues(root)) {
        const bool is_at_hand = arguments.contains(known.suite);
        if (is_at_hand && !cases.contains(known.suite)) cases[known.suite] = every_case_of(arguments.at(known.suite));
        std::ranges::move(find_unknown_names(known, is_at_hand ? &cases.at(known.suite) : nullptr),
                          std::back_inserter(review.mistakes));
        if (is_at_hand || known.suite == own_types_name) continue;
        if (std::ranges::any_of(names, [&](const std::string& name) { return is_slip_for(known.suite, name); })) {
            review.mistakes.push_back(printable(known.place.before(unknown_name("suite", known.suite, names))));
        } else {
            review.unseen_suites.insert(printable(known.suite));
        }
    }
    return review;
}

}  // namespace iop
