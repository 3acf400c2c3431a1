#include <gmock/gmock.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "tests/fuzz/targets.hpp"

namespace iop::fuzz {
namespace {

void replay(const std::string& folder, void (*target)(std::string_view)) {
    int count = 0;
    for (const auto& file : std::filesystem::directory_iterator("tests/fuzz/inputs/" + folder)) {
        std::ostringstream bytes;
        bytes << std::ifstream(file.path(), std::ios::binary).rdbuf();
        EXPECT_NO_THROW(target(bytes.str())) << file.path();
        ++count;
    }
    EXPECT_GT(count, 0);
}

TEST(kept_inputs, of_control_messages) { replay("control_message", control_message_target); }
TEST(kept_inputs, of_driver_answers) { replay("driver_answer", driver_answer_target); }
TEST(kept_inputs, of_driver_requests) { replay("driver_request", driver_request_target); }
TEST(kept_inputs, of_idl) { replay("idl", idl_target); }
TEST(kept_inputs, of_ros_interfaces) { replay("ros_interface", ros_interface_target); }
TEST(kept_inputs, of_records) { replay("record", record_target); }
TEST(kept_inputs, of_rtps) { replay("rtps", rtps_target); }
TEST(kept_inputs, of_shape_output) { replay("shape_output", shape_output_target); }
TEST(kept_inputs, of_suites) { replay("suite", suite_target); }

}  // namespace
}  // namespace iop::fuzz
