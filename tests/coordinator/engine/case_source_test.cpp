#include "tests/circuits/made_up.hpp"
#include "tests/coordinator/engine/fake_lab.hpp"

namespace iop {
namespace {

/// Follows each trial with a case of twice the depth, up to 4.
class doubling_source : public case_list {
  public:
    doubling_source() : case_list({with_depth(1)}) {}

    void on_trial(const trial& finished) override {
        const auto depth = cases().at(finished.position).make({}).endpoints.front().spec.qos.depth;
        if (depth < 4) ready_.push_back(with_depth(2 * depth));
    }

  private:
    static case_recipe with_depth(int depth) {
        auto subject = case_of("<writer/><reader/><expect><matched/><received/></expect>");
        subject.name = "depth_" + std::to_string(depth);
        subject.endpoints.front().spec.qos.depth = depth;
        return {.suite = subject.suite, .name = subject.name, .build = [subject] { return subject; }};
    }

    bool pull() override {
        const auto ready = std::exchange(ready_, {});
        for (const auto& each : ready) add(each);
        return !ready.empty();
    }

    std::vector<case_recipe> ready_;
};

TEST(case_source, can_follow_a_result_with_further_cases) {
    fake_lab lab;
    lab.source = std::make_unique<doubling_source>();
    lab.add_client("a");
    lab.run_for(60s);
    EXPECT_TRUE(lab.engine->is_finished());
    EXPECT_EQ(lab.outcomes, (string_map{{"depth_1 a>a", "pass"}, {"depth_2 a>a", "pass"}, {"depth_4 a>a", "pass"}}));
    EXPECT_EQ(lab.total, 3);
}

}  // namespace
}  // namespace iop
