#include "coordinator/reports/markdown.hpp"

#include "coordinator/reports/summary_markdown.hpp"
#include "tests/coordinator/reports/fixtures.hpp"

namespace iop {
namespace {

TEST(markdown_text, leaves_ordinary_words_readable) {
    EXPECT_EQ(markdown_text("Test_Domain_0: fastdds 2.9.1 (a-b)"), "Test_Domain_0: fastdds 2.9.1 (a-b)");
}

TEST(markdown_text, disarms_markup) {
    EXPECT_EQ(markdown_text("= _a_ *b* <i>\n|`c`\\ ![d](http://e) &f;"),
              R"(\= \_a\_ \*b\* &lt;i&gt; \|\`c\`\\ \!\[d\](http\://e) &amp;f;)");
}

TEST(summary_markdown, stays_short_however_much_fails) {
    std::vector<result> results;
    results.reserve(2000);
    for (std::size_t i = 0; i < 2000; ++i) results.push_back(shapes_result(i, outcome_kind::fail, std::to_string(i)));
    const auto page = summary_markdown(run_of(results));
    EXPECT_THAT(page, testing::AllOf(testing::HasSubstr("FAILED"), testing::HasSubstr("1984 more")));
    EXPECT_LT(page.size(), 4000);
}

}  // namespace
}  // namespace iop
