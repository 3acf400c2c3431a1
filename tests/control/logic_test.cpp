#include <gmock/gmock.h>

#include <boost/program_options.hpp>
#include <proton/message_id.hpp>

#include "control/amqp/broker_options.hpp"
#include "control/amqp/message_codec.hpp"
#include "control/broker/router.hpp"
#include "support/process/random_id.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

proton::message over_the_wire(const proton::message& sent) {
    proton::message received;
    received.decode(sent.encode());
    return received;
}

TEST(codec, keeps_every_field) {
    const control_message sent{
        .type = control_type::release,
        .headers = {{"TEXT", "a"}, {"SMALL", -7}, {"LARGE", std::int64_t{1} << 40}, {"FLAG", true}},
        .correlation_id = "17",
        .reply_to = "/queue/back",
        .body = "{}"};
    const auto amqp = over_the_wire(to_amqp(sent));
    EXPECT_EQ(amqp.properties().get("CONTROL_TYPE"), proton::scalar("RELEASE"));
    EXPECT_EQ(amqp.properties().get("SMALL").type(), proton::INT);
    EXPECT_EQ(amqp.correlation_id().type(), proton::STRING);
    const auto received = from_amqp(amqp);
    EXPECT_EQ(std::tie(received.type, received.headers, received.correlation_id, received.reply_to, received.body),
              std::tie(sent.type, sent.headers, sent.correlation_id, sent.reply_to, sent.body));
}

TEST(codec, always_writes_a_body) { EXPECT_EQ(over_the_wire(to_amqp({})).body().type(), proton::STRING); }

TEST(codec, accepts_what_other_clients_send) {
    proton::message amqp(proton::binary("bytes"));
    amqp.correlation_id(std::uint64_t{42});
    amqp.properties().put("CONTROL_TYPE", proton::symbol("REPORT"));
    amqp.properties().put("NAME", proton::binary("py"));
    amqp.properties().put("BYTE", std::uint8_t{200});
    amqp.properties().put("SHORT", std::int16_t{-3});
    amqp.properties().put("ULONG", std::uint64_t{5});
    amqp.properties().put("TOO_LARGE", UINT64_MAX);
    amqp.properties().put("REAL", 1.5);
    const auto message = from_amqp(over_the_wire(amqp));
    EXPECT_EQ(message.type, control_type::report);
    EXPECT_EQ(message.headers, (decltype(message.headers){{"NAME", "py"}, {"BYTE", 200}, {"SHORT", -3}, {"ULONG", 5}}));
    EXPECT_EQ(message.correlation_id, "42");
    EXPECT_EQ(message.body, "bytes");
    EXPECT_EQ(message.integer("NAME"), std::nullopt);
}

TEST(codec, says_why_a_message_is_malformed) {
    proton::message amqp;
    const auto decode = [&] { from_amqp(amqp); };
    EXPECT_THAT(decode, ThrowsMessage<malformed_message>(HasSubstr("no CONTROL_TYPE")));
    amqp.properties().put("CONTROL_TYPE", "DANCE\n");
    EXPECT_THAT(decode, ThrowsMessage<malformed_message>(HasSubstr("'DANCE\\x0a' is unknown")));
    const std::string too_large(max_control_body_size + 1, 'x');
    amqp.properties().put("CONTROL_TYPE", "REPORT");
    amqp.body() = too_large;
    EXPECT_THAT(decode, ThrowsMessage<malformed_message>(HasSubstr("the limit is")));
    EXPECT_THROW(to_amqp({.body = too_large}), malformed_message);
}

broker_settings parsed(const std::vector<std::string>& arguments) {
    namespace po = boost::program_options;
    broker_settings settings;
    po::options_description options;
    add_broker_options(options, settings);
    po::variables_map given;
    po::store(po::command_line_parser(arguments).options(options).run(), given);
    po::notify(given);
    return settings;
}

TEST(broker_options, are_read_and_checked) {
    EXPECT_EQ(parsed({}).describe(), "localhost:5672");
    EXPECT_EQ(parsed({"-b", "lab", "-p", "65535"}).describe(), "lab:65535");
    EXPECT_EQ(parsed({"-v", "night"}).virtual_host, "night");
    for (const auto* bad : {"--port=0", "--port=65536", "--port=x", "--broker=lab:5672"}) {
        EXPECT_THROW(parsed({bad}), boost::program_options::error) << bad;
    }
}

TEST(broker_options, take_the_credentials_out_of_the_parameters) {
    broker_settings settings;
    EXPECT_THAT(take_parameters({"username=me", "password=a=b", "timeout=5"}, settings),
                ElementsAre(testing::Pair("timeout", "5")));
    EXPECT_EQ(settings.username + " " + settings.password, "me a=b");
    EXPECT_THROW(take_parameters({"timeout"}, settings), std::invalid_argument);
    EXPECT_THROW(take_parameters({"=5"}, settings), std::invalid_argument);
}

TEST(random_id, is_eight_hex_digits) {
    EXPECT_THAT(random_id(), testing::MatchesRegex("[0-9a-f]{8}"));
    EXPECT_NE(random_id(), random_id());
}

destination topic(const std::string& key, const std::string& host = "/") {
    return parse_destination(host, topic_address(key));
}
destination named(const std::string& name, const std::string& host = "/") {
    return parse_destination(host, queue_address(name));
}
payload text(std::string_view content) { return std::make_shared<std::vector<char>>(content.begin(), content.end()); }
void ignore() {}

std::string consume_all(const router::attachment& queue) {
    std::string all;
    while (const auto entry = queue->take()) {
        all.append(entry->message->begin(), entry->message->end());
        queue->settle(*entry);
    }
    return all;
}

TEST(routing, matches_wildcards_by_word) {
    for (const auto* pattern : {"a.b.c", "a.*.c", "#", "a.#", "#.c", "a.#.b.#.c", "a.b.c.#", "*.*.*"}) {
        EXPECT_TRUE(matches_topic(pattern, "a.b.c")) << pattern;
    }
    for (const auto* pattern : {"a.b", "a.*", "*", "a.b.c.*", "#.b", "b.#", "a*.b.c"}) {
        EXPECT_FALSE(matches_topic(pattern, "a.b.c")) << pattern;
    }
}

TEST(routing, refuses_other_addresses) {
    for (const auto& address : {std::string("plain"), topic_address(""), queue_address(std::string(256, 'x'))}) {
        EXPECT_THAT([&] { parse_destination("/", address); },
                    ThrowsMessage<std::invalid_argument>(HasSubstr("/queue/<name>")));
    }
}

TEST(routing, copies_a_topic_message_within_its_virtual_host) {
    router routes;
    std::vector<router::attachment> queues;
    for (const auto& source : {topic("a.b"), topic("a.b"), topic("a.#"), topic("a"), topic("a.b", "other"),
                               topic("#", "other"), named("a.b")}) {
        queues.push_back(routes.attach_consumer(source, ignore));
    }
    routes.publish(topic("a.b"), text("x"));
    std::vector<std::string> received;
    std::ranges::transform(queues, std::back_inserter(received), consume_all);
    EXPECT_THAT(received, ElementsAre("x", "x", "x", "", "", "", ""));
    routes.publish(topic("a.b"), text("unread"));
    queues.clear();
    EXPECT_EQ(routes.queue_count(), 0);
}

TEST(routing, lets_only_the_slow_subscriber_miss_messages) {
    router routes({.messages = 100, .bytes = 2});
    const auto slow = routes.attach_consumer(topic("a"), ignore);
    const auto quick = routes.attach_consumer(topic("a"), ignore);
    for (const auto* content : {"1", "2", "3"}) {
        EXPECT_TRUE(routes.publish(topic("a"), text(content)));
        EXPECT_EQ(consume_all(quick), content);
    }
    EXPECT_EQ(consume_all(slow), "12");
}

TEST(routing, keeps_a_named_queue_until_it_is_empty_and_unused) {
    router routes;
    routes.publish(named("q"), text("1"));
    routes.publish(named("q"), text("2"));
    auto queue = routes.attach_consumer(named("q"), ignore);
    queue->release(queue->take().value());
    queue.reset();
    EXPECT_EQ(consume_all(routes.attach_consumer(named("q", "other"), ignore)), "");
    EXPECT_EQ(consume_all(routes.attach_consumer(named("q"), ignore)), "12");
    EXPECT_EQ(routes.queue_count(), 0);
}

TEST(routing, counts_unsettled_messages_and_wakes_producers_when_there_is_room) {
    router routes({.messages = 1});
    bool woken = false;
    const auto queue = routes.attach_producer(named("q"), [&] { woken = true; });
    EXPECT_TRUE(routes.publish(named("q"), text("1")));
    const auto taken = queue->take().value();
    EXPECT_FALSE(routes.publish(named("q"), text("2")));
    EXPECT_FALSE(queue->wants_more() || woken);
    queue->settle(taken);
    EXPECT_TRUE(queue->wants_more() && woken);
}

}  // namespace
}  // namespace iop
