#include <gmock/gmock.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "control/amqp/broker_dialect.hpp"
#include "control/amqp/broker_environment.hpp"
#include "control/amqp/broker_options.hpp"
#include "support/process/command_line.hpp"
#include "support/process/random_id.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using testing::ThrowsMessage;

TEST(dialect_of, goes_by_product_and_major_version) {
    EXPECT_EQ(dialect_of("RabbitMQ", "3.10.8"), broker_dialect::rabbitmq_3);
    EXPECT_EQ(dialect_of("RabbitMQ", "4.2.5"), broker_dialect::rabbitmq_4);
    EXPECT_EQ(dialect_of("RabbitMQ", "10.0"), broker_dialect::rabbitmq_4);
    EXPECT_EQ(dialect_of("apache-activemq-artemis", "2.40.0"), broker_dialect::artemis);
    EXPECT_EQ(dialect_of("Apache Qpid Broker-J Core", "10.1.0"), broker_dialect::qpid_j);
    EXPECT_EQ(dialect_of("iop-broker", ""), broker_dialect::built_in);
    EXPECT_EQ(dialect_of("qpid-cpp", "4.0"), broker_dialect::portable);
}

TEST(target_in, rewrites_only_portable_addresses_and_only_for_brokers_that_need_it) {
    EXPECT_EQ(target_in(broker_dialect::qpid_j, topic_address("a.b")), "amq.topic/a.b");
    EXPECT_EQ(target_in(broker_dialect::qpid_j, queue_address("q")), "q");
    EXPECT_EQ(target_in(broker_dialect::rabbitmq_4, topic_address("a.b/c")), "/exchanges/amq.topic/a.b%2Fc");
    EXPECT_EQ(target_in(broker_dialect::rabbitmq_4, queue_address("50% \xc3\xa9")), "/queues/50%25%20%C3%A9");
    EXPECT_EQ(target_in(broker_dialect::rabbitmq_4, "/queues/q"), "/queues/q");
    EXPECT_EQ(target_in(broker_dialect::rabbitmq_3, topic_address("a.b")), topic_address("a.b"));
}

class broker_command_line : public testing::Test {
  protected:
    broker_command_line() { forget_environment(); }
    ~broker_command_line() override {
        forget_environment();
        std::filesystem::remove(file);
    }

    static void forget_environment() {
        for (const auto& entry : broker_environment({})) unsetenv(entry.substr(0, entry.find('=')).c_str());
    }

    static broker_settings parse(const std::vector<std::string>& arguments) {
        broker_settings broker;
        boost::program_options::options_description described;
        boost::program_options::variables_map given;
        add_broker_options(described, broker);
        take_parameters(parse_command_line(arguments, described, given, {}), broker);
        return broker;
    }

    std::string file = std::filesystem::absolute(testing::TempDir() + "iop-" + random_id());
};

TEST_F(broker_command_line, prefers_the_word_to_the_file_and_the_file_to_the_environment) {
    setenv("IOP_USERNAME", "lab", 1);
    setenv("IOP_PASSWORD", "from environment", 1);
    std::ofstream(file) << "from file\r\nmore\n";
    EXPECT_EQ(parse({}).username, "lab");
    EXPECT_EQ(parse({}).password, "from environment");
    EXPECT_EQ(parse({"--password-file", file}).password, "from file");
    EXPECT_EQ(parse({"password=word", "--password-file", file}).password, "word");
}

TEST_F(broker_command_line, names_a_file_that_will_not_do) {
    for (const auto* option : {"--password-file", "--tls-ca"}) {
        EXPECT_THAT([&] { parse({option, file}); }, ThrowsMessage<std::invalid_argument>(HasSubstr("read " + file)));
    }
    std::ofstream(file) << "\n";
    EXPECT_THAT(
        [&] {
            parse({"--password-file", file});
        },
        ThrowsMessage<std::invalid_argument>(HasSubstr("no password")));
}

TEST_F(broker_command_line, does_not_repeat_a_split_password) {
    EXPECT_THAT([] { parse({"password=", "secret"}); }, ThrowsMessage<std::invalid_argument>(Not(HasSubstr("secret"))));
}

TEST_F(broker_command_line, does_not_take_a_password_for_the_value_of_an_option) {
    for (const auto* option : {"-p", "-v"}) {
        EXPECT_THAT(
            [&] {
                parse({option, "password=secret"});
            },
            ThrowsMessage<std::invalid_argument>(Not(HasSubstr("secret"))));
    }
}

TEST_F(broker_command_line, is_rebuilt_without_the_credentials) {
    std::ofstream(file) << "\n";
    EXPECT_THAT(broker_arguments(parse({})), ElementsAre());
    EXPECT_THAT(broker_arguments(parse({"-b", "lab", "-p", "1", "-v", "n", "--tls-ca", file, "password=x"})),
                ElementsAre("-b", "lab", "-p", "1", "-v", "n", "--tls", "--tls-ca", file));
}

TEST_F(broker_command_line, reaches_a_driver_whole) {
    const auto sent = broker_environment({"lab", 1, "night", "me", "a=b", true, "/ca.pem", true});
    for (const auto& entry : sent) {
        const auto equals = entry.find('=');
        setenv(entry.substr(0, equals).c_str(), entry.substr(equals + 1).c_str(), 1);
    }
    const auto got = broker_from_environment();
    EXPECT_THAT(got, testing::FieldsAre("lab", 1, "night", "me", "a=b", true, "/ca.pem", true));
}

}  // namespace
}  // namespace iop
