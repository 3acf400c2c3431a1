#include "support/text/base64.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace iop {
namespace {

TEST(base64, has_the_test_vectors_of_rfc_4648) {
    for (const auto& [bytes, text] : {std::pair("", ""), {"f", "Zg=="}, {"fo", "Zm8="}, {"foobar", "Zm9vYmFy"}}) {
        EXPECT_EQ(to_base64(bytes), text);
        EXPECT_EQ(from_base64(text), bytes);
    }
    EXPECT_EQ(from_base64("Zm9v!YmFy"), "foo");
    EXPECT_EQ(from_base64("Z"), "");
}

RC_GTEST_PROP(base64, gives_back_any_bytes, (const std::vector<char>& bytes)) {
    const std::string original(bytes.begin(), bytes.end());
    RC_ASSERT(from_base64(to_base64(original)) == original);
}

}  // namespace
}  // namespace iop
