#pragma once

#include <gmock/gmock.h>

#include "support/process/event_loop.hpp"

namespace iop {

using namespace std::chrono_literals;

class on_loop : public testing::Test {
  protected:
    /// Runs the loop until `holds`, and returns false if that takes far too long.
    [[nodiscard]] bool eventually(const std::function<bool()>& holds) {
        const auto deadline = loop.after(20s, [&] { loop.stop(); });
        const auto poll = loop.every(1ms, [&] {
            if (holds()) loop.stop();
        });
        loop.run();
        return holds();
    }

    event_loop loop;
};

}  // namespace iop
