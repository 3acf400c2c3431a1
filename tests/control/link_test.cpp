#include <sys/socket.h>

#include <optional>
#include <proton/delivery.hpp>
#include <proton/receiver_options.hpp>
#include <proton/sender_options.hpp>
#include <proton/tracker.hpp>

#include "control/amqp/amqp_connection.hpp"
#include "control/amqp/control_link.hpp"
#include "control/amqp/message_codec.hpp"
#include "control/broker/broker.hpp"
#include "support/network/tcp.hpp"
#include "tests/support/loop_fixture.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const std::string news = topic_address("news");
const std::string work = queue_address("work");

/// A control link that notes what happens to it.
struct member {
    member(event_loop& loop, const broker_settings& settings, const std::vector<std::string>& addresses)
        : link(loop, settings, addresses,
               {.on_ready = [this] { ++times_ready; },
                .on_message = [this](const control_message& message) { bodies.push_back(message.body); },
                .on_down = [this](const std::string& why) { cause = why; }}) {}

    int times_ready = 0;
    std::vector<std::string> bodies;
    std::string cause;
    control_link link;
};

/// A peer that does only what a test tells it to.
struct plain_peer : amqp_handler {
    plain_peer(event_loop& loop, unique_fd socket)
        : amqp(loop, std::move(socket), amqp_connection::side::client, {}, *this) {}

    void on_message(proton::delivery& delivery, proton::message& /*message*/) override {
        deliveries.push_back(delivery);
    }
    void on_tracker_accept(proton::tracker& /*tracker*/) override { ++accepted; }
    void on_tracker_reject(proton::tracker& /*tracker*/) override { ++rejected; }
    void on_error(const proton::error_condition& condition) override { error = condition.what(); }
    void on_turn() override {}
    void on_disconnected(const std::string& /*cause*/) override {}

    amqp_connection amqp;
    std::vector<proton::delivery> deliveries;
    int accepted = 0;
    int rejected = 0;
    std::string error;
};

class links : public on_loop {
  protected:
    links() { start_broker(); }

    void start_broker(queue_limits limits = {}) {
        server.emplace(loop, "127.0.0.1", settings.port, limits);
        settings.port = server->port();
    }

    std::unique_ptr<member> join(const std::vector<std::string>& addresses = {}) {
        auto joined = std::make_unique<member>(loop, settings, addresses);
        EXPECT_TRUE(eventually([&] { return joined->times_ready == 1; })) << joined->cause;
        return joined;
    }

    unique_fd connected_socket() {
        unique_fd socket;
        const auto connecting = connect_tcp(loop, "127.0.0.1", settings.port,
                                            [&](unique_fd made, const std::string&) { socket = std::move(made); });
        EXPECT_TRUE(eventually([&] { return static_cast<bool>(socket); }));
        return socket;
    }

    bool receives(const member& receiver, std::size_t count) {
        return eventually([&] { return receiver.bodies.size() >= count; });
    }

    broker_settings settings{.port = 0};
    std::optional<broker> server;
};

TEST_F(links, deliver_everything_in_order_even_when_closed_at_once) {
    const auto receiver = join({topic_address("#")});
    const auto sender = join();
    std::vector<std::string> sent(3000);
    for (std::size_t i = 0; i < sent.size(); ++i) sent[i] = std::to_string(i);
    sent[7].resize(3U << 20U, 'x');
    for (const auto& body : sent) sender->link.send(news, {.body = body});
    bool closed = false;
    sender->link.close([&] { closed = true; });
    ASSERT_TRUE(eventually([&] { return closed && receiver->bodies.size() == sent.size(); }));
    EXPECT_TRUE(receiver->bodies == sent);
    EXPECT_EQ(receiver->link.local_address(), "127.0.0.1");
}

TEST_F(links, attach_again_after_the_broker_restarts) {
    const auto self = join({news, work});
    self->link.send(news, {.body = "before"});
    ASSERT_TRUE(receives(*self, 1));
    server.reset();
    ASSERT_TRUE(eventually([&] { return self->cause == "Connection refused"; })) << self->cause;
    self->link.send(news, {.body = "lost"});
    start_broker();
    ASSERT_TRUE(eventually([&] { return self->times_ready == 2; }));
    self->link.send(news, {.body = "after"});
    ASSERT_TRUE(receives(*self, 2));
    EXPECT_THAT(self->bodies, ElementsAre("before", "after"));
}

TEST_F(links, name_the_broker) { EXPECT_THAT(join()->link.broker_product(), testing::StartsWith("iop-broker ")); }

TEST_F(links, use_the_built_in_broker_whatever_the_credentials) {
    settings.password = "secret";
    EXPECT_EQ(join({news})->times_ready, 1);
}

TEST_F(links, do_not_get_in_anonymously_with_a_password) {
    struct open_to_all : amqp_handler {
        void on_turn() override {}
        void on_disconnected(const std::string& /*cause*/) override {}
    } handler;
    const auto listener = listen_tcp("127.0.0.1", 0);
    std::optional<amqp_connection> served;
    const auto accepting = loop.when_readable(listener.get(), [&] {
        unique_fd socket(accept4(listener.get(), nullptr, nullptr, SOCK_NONBLOCK));
        if (!socket) return;
        served.emplace(loop, std::move(socket), amqp_connection::side::server,
                       proton::connection_options().sasl_allowed_mechs("ANONYMOUS"), handler);
    });
    settings.port = local_endpoint(listener.get()).port;
    EXPECT_EQ(join()->link.broker_product(), "an unnamed broker");

    settings.password = "secret";
    const member self(loop, settings, {});
    ASSERT_TRUE(eventually([&] { return !self.cause.empty(); }));
    EXPECT_THAT(self.cause, HasSubstr("the login as 'guest' was refused"));
    EXPECT_THAT(self.cause, testing::Not(HasSubstr("secret")));
    EXPECT_EQ(self.times_ready, 0);
}

TEST_F(links, do_not_fall_back_from_tls) {
    settings.tls = true;
    const member self(loop, settings, {news});
    ASSERT_TRUE(eventually([&] { return !self.cause.empty(); }));
    EXPECT_EQ(self.times_ready, 0);
}

TEST_F(links, close_while_down) {
    server.reset();
    member self(loop, settings, {news});
    bool closed = false;
    self.link.close([&] { closed = true; });
    EXPECT_TRUE(eventually([&] { return closed; }));
}

TEST_F(links, may_be_destroyed_inside_a_callback) {
    int calls = 0;
    std::optional<control_link> link;
    const auto send_two = [&] {
        link->send(news, {});
        link->send(news, {});
    };
    const auto leave = [&](const control_message&) {
        link.reset();
        ++calls;
    };
    link.emplace(loop, settings, std::vector{news}, control_link::handler{.on_ready = send_two, .on_message = leave});
    ASSERT_TRUE(eventually([&] { return !link; }));
    EXPECT_EQ(calls, 1);
}

TEST_F(links, drop_a_malformed_message_and_carry_on) {
    const auto receiver = join({news});
    plain_peer peer(loop, connected_socket());
    auto sender = peer.amqp.connection().open_sender(news);
    sender.send(proton::message("no headers"));
    sender.send(to_amqp({.body = "good"}));
    ASSERT_TRUE(receives(*receiver, 1));
    EXPECT_THAT(receiver->bodies, ElementsAre("good"));
    EXPECT_EQ(receiver->cause, "");
}

TEST_F(links, survive_a_bad_address_and_an_oversized_message) {
    const auto self = join({news});
    self->link.send("nowhere", {});
    self->link.send(news, {.body = std::string(max_control_body_size + 1, 'x')});
    for (std::size_t count = 1; count <= 2; ++count) {
        self->link.send(news, {.body = "good"});
        ASSERT_TRUE(receives(*self, count));
    }
    EXPECT_THAT(self->bodies, ElementsAre("good", "good"));
    EXPECT_EQ(self->cause, "");
}

TEST_F(links, say_which_address_the_broker_refuses) {
    const member self(loop, settings, {news, "nowhere"});
    ASSERT_TRUE(eventually([&] { return !self.cause.empty(); }));
    EXPECT_THAT(self.cause, HasSubstr("unknown address 'nowhere'"));
    EXPECT_EQ(self.times_ready, 0);
}

TEST_F(links, stay_in_their_virtual_host) {
    const auto outside = join({news});
    settings.virtual_host = "night";
    const auto inside = join({news});
    inside->link.send(news, {.body = "night"});
    ASSERT_TRUE(receives(*inside, 1));
    outside->link.send(news, {.body = "day"});
    ASSERT_TRUE(receives(*outside, 1));
    EXPECT_THAT(outside->bodies, ElementsAre("day"));
}

using brokers = links;

TEST_F(brokers, drop_a_peer_that_sends_garbage) {
    const auto self = join({news});
    const auto socket = connected_socket();
    const std::string_view garbage = "GET / HTTP/1.1\r\n\r\n";
    ASSERT_GT(send(socket.get(), garbage.data(), garbage.size(), 0), 0);
    std::array<char, 1024> answer{};
    EXPECT_TRUE(eventually([&] { return recv(socket.get(), answer.data(), answer.size(), 0) == 0; }));
    self->link.send(news, {});
    EXPECT_TRUE(receives(*self, 1));
}

TEST_F(brokers, requeue_on_release_and_on_disconnect) {
    const auto sender = join();
    sender->link.send(work, {.body = "job"});
    {
        plain_peer peer(loop, connected_socket());
        peer.amqp.connection().open_receiver(work, proton::receiver_options().auto_accept(false));
        ASSERT_TRUE(eventually([&] { return peer.deliveries.size() == 1; }));
        peer.deliveries[0].release();
        peer.amqp.wake();
        ASSERT_TRUE(eventually([&] { return peer.deliveries.size() == 2; }));
    }
    EXPECT_TRUE(receives(*join({work}), 1));
}

TEST_F(brokers, share_a_queue_between_consumers) {
    const auto first = join({work});
    const auto second = join({work});
    for (std::size_t count = 1; count <= 10; ++count) {
        first->link.send(work, {});
        ASSERT_TRUE(eventually([&] { return first->bodies.size() + second->bodies.size() == count; }));
    }
    EXPECT_FALSE(first->bodies.empty() || second->bodies.empty());
}

TEST_F(brokers, tell_the_sender_when_a_queue_is_full) {
    start_broker({.messages = 2});
    plain_peer peer(loop, connected_socket());
    auto sender = peer.amqp.connection().open_sender(work);
    auto unheard = peer.amqp.connection().open_sender(
        "", proton::sender_options().delivery_mode(proton::delivery_mode::AT_MOST_ONCE));
    for (int i = 0; i < 3; ++i) sender.send(proton::message("job"));
    ASSERT_TRUE(eventually([&] { return peer.accepted == 2 && peer.rejected == 1; }));

    proton::message relayed("job");
    relayed.to(work);
    unheard.send(relayed);
    peer.amqp.wake();
    ASSERT_TRUE(eventually([&] { return !peer.error.empty(); }));
    EXPECT_THAT(peer.error, HasSubstr("the queue 'work' is full"));
}

TEST_F(brokers, hold_a_sender_back_until_the_queue_drains) {
    start_broker({.messages = 1200});
    plain_peer peer(loop, connected_socket());
    auto sender = peer.amqp.connection().open_sender(work);
    for (int i = 0; i < 2000; ++i) sender.send(to_amqp({}));
    ASSERT_TRUE(eventually([&] { return peer.accepted >= 600; }));
    EXPECT_TRUE(receives(*join({work}), 2000));
    EXPECT_EQ(peer.rejected, 0);
}

TEST_F(brokers, listen_on_loopback_only) {
    EXPECT_THAT([&] { broker(loop, "0.0.0.0", 0); },
                testing::ThrowsMessage<std::invalid_argument>(HasSubstr("RabbitMQ")));
    EXPECT_THROW(broker(loop, "127.0.0.1", settings.port), std::system_error);
}

}  // namespace
}  // namespace iop
