#include <fmt/core.h>
#include <gmock/gmock.h>

#include "support/json/json.hpp"
#include "tests/circuits/made_up.hpp"
#include "tests/coordinator/engine/fake_lab.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class crash_in_a_batch : public testing::Test {
  protected:
    static suite variants() {
        std::string names = "1";
        for (int depth = 2; depth <= 64; ++depth) names += fmt::format(",{}", depth);
        return suite_of("<case name='c' batch='true'><variant name='" + names +
                        "'/><writer depth='${variant}'/><reader/><expect><matched/><received/></expect></case>");
    }

    /// Returns the cases that did not pass.
    std::vector<std::string> run_crashing_on(const std::function<bool(const role&)>& is_deadly) {
        auto& client = lab.add_client("a");
        client.tamper = [&](const control_message& request, control_message& reply) {
            if (request.type != control_type::start || !is_deadly(client.roles.at(request.text(header::role_id))))
                return true;
            reply.headers[header::fault] = std::string("crashed");
            reply.headers[header::reason] = std::string("the driver was killed by SIGSEGV");
            return true;
        };
        lab.settings.expected = 1;
        lab.run_for(10s);
        EXPECT_EQ(lab.outcomes.size(), 64);
        std::vector<std::string> failed;
        for (const auto& [name, outcome] : lab.outcomes) {
            if (outcome != "pass") failed.push_back(name);
        }
        return failed;
    }

    fake_lab lab{variants()};
};

TEST_F(crash_in_a_batch, fails_the_one_case_that_causes_it) {
    const auto has_depth_37 = [](const role& part) {
        return std::ranges::any_of(part.entities, [](const entity& each) { return each.qos.depth == 37; });
    };
    EXPECT_THAT(run_crashing_on(has_depth_37), ElementsAre("c_37 a>a"));
    EXPECT_THAT(lab.run_errors, IsEmpty());
}

TEST_F(crash_in_a_batch, that_no_part_repeats_is_an_error_of_the_run) {
    EXPECT_THAT(run_crashing_on([](const role& part) { return part.entities.size() > 8; }), IsEmpty());
    EXPECT_THAT(lab.run_errors, testing::Contains(HasSubstr("in none of its parts")));
}

}  // namespace
}  // namespace iop
