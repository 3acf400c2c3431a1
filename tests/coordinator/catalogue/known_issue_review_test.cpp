#include "coordinator/catalogue/known_issue_review.hpp"

#include <fmt/core.h>

#include "coordinator/catalogue/catalogue.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

known_issue_review review_of(const char* suite, const char* cases, const char* finding) {
    const auto text = fmt::format(
        "<known_issues version='1'><issue id='x'><reason>r</reason><evidence>e</evidence>\n"
        "<failure suite='{}' cases='{}' sender='acme' findings='{}'/></issue></known_issues>",
        suite, cases, finding);
    return review_known_issues(parse_xml(text, "k.xml"), {});
}

auto suggests(const std::string& name) {
    return ElementsAre(AllOf(StartsWith("k.xml:2: "), HasSubstr("did you mean '" + name + "'?")));
}

TEST(review_known_issues, names_the_line_and_the_nearest_name) {
    EXPECT_THAT(review_of("shapes", "Test_Color_*", "reader.no-match").mistakes, IsEmpty());
    EXPECT_THAT(review_of("shape", "Test_Color_0", "reader.no-match").mistakes, suggests("shapes"));
    EXPECT_THAT(review_of("shapes", "Test_Colour_0", "reader.no-match").mistakes, suggests("Test_Color_0"));
    EXPECT_THAT(review_of("shapes", "Test_Color_0", "reader.nomatch").mistakes, suggests("no-match"));
    EXPECT_THAT(review_of("shapes", "Test_Color_0", "raeder.no-match").mistakes, suggests("reader"));
}

TEST(review_known_issues, says_which_suite_it_could_not_look_into) {
    const auto review = review_of("our-fleet", "anything", "reader.no-match");
    EXPECT_THAT(review.mistakes, IsEmpty());
    EXPECT_THAT(review.unseen_suites, ElementsAre("our-fleet"));
}

TEST(built_in_files, have_no_flaw_and_no_misspelt_name) {
    EXPECT_THAT(review_known_issues(load_known_issues({}).front(), {}).mistakes, IsEmpty());
    for (const auto& name : built_in_suites()) EXPECT_THAT(load_suite(name).flaws, IsEmpty()) << name;
}

}  // namespace
}  // namespace iop
