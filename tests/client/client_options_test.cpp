#include "client/client_options.hpp"

#include <gmock/gmock.h>

#include <filesystem>

namespace iop {
namespace {

TEST(default_client_name, is_valid_on_any_host) {
    EXPECT_EQ(default_client_name("cyclone", "lab-3.example.org"), "cyclone-lab-3");
    EXPECT_EQ(default_client_name("Dust DDS", "(none)"), "Dust_DDS-_none_");
    EXPECT_EQ(default_client_name("a", std::string(100, 'h')), "a-" + std::string(62, 'h'));
}

TEST(client_options, a_driver_command_is_split_and_its_program_is_found_from_any_folder) {
    const auto options = read_client_options({"--driver-command", "bin/driver --profile 'a b' $HOME"}, "");
    EXPECT_THAT(options.driver_command, testing::ElementsAre((std::filesystem::current_path() / "bin/driver").string(),
                                                             "--profile", "a b", "$HOME"));
}

TEST(client_options, a_driver_command_is_quoted_as_in_a_shell) {
    const auto words = [](const std::string& text) {
        return read_client_options({"--driver-command", text}, "").driver_command;
    };
    EXPECT_THAT(words(R"(sh -c 'exec "$0" \n' '' a\ b "it's \"x\" \y")"),
                testing::ElementsAre("sh", "-c", R"(exec "$0" \n)", "", "a b", R"(it's "x" \y)"));
    EXPECT_THROW(words("sh 'open"), input_error);
}

TEST(client_options, keeps_credentials_out_of_the_parameters) {
    const auto options =
        read_client_options({"a=1", "--driver-command", "d", "password=secret", "--silence-timeout", "0.5"}, "");
    EXPECT_EQ(options.parameters, (string_map{{"a", "1"}}));
    EXPECT_EQ(options.broker.password, "secret");
    EXPECT_EQ(options.limits.silence_timeout, 500ms);
    EXPECT_EQ(options.limits.connect_timeout, 10s);
}

}  // namespace
}  // namespace iop
