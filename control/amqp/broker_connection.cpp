#include "control/amqp/broker_connection.hpp"

#include <fmt/core.h>
#include <proton/link.h>
#include <proton/sasl.h>

#include <algorithm>
#include <proton/delivery.hpp>
#include <proton/duration.hpp>
#include <proton/error_condition.hpp>
#include <proton/source_options.hpp>
#include <proton/target_options.hpp>
#include <proton/tracker.hpp>
#include <proton/transport.hpp>
#include <utility>

#include "support/process/log.hpp"
#include "support/process/random_id.hpp"

namespace iop {
namespace {

/// A frozen or cut-off broker is noticed after this.
constexpr std::chrono::milliseconds idle_timeout = std::chrono::seconds(10);

proton::connection_options options_for(const broker_settings& broker) {
    proton::connection_options options;
    options.idle_timeout(proton::duration(idle_timeout.count()));
    // Unless Proton may use PLAIN on TCP, it passes over the credentials and tries ANONYMOUS.
    options.sasl_allowed_mechs("PLAIN ANONYMOUS").sasl_allow_insecure_mechs(true);
    options.user(broker.username).password(broker.password);
    options.virtual_host(broker.virtual_host.empty()
                             ? broker.host
                             : (broker.has_bare_virtual_hosts ? "" : "vhost:") + broker.virtual_host);
    return options;
}

std::optional<tls_settings> tls_for(const broker_settings& broker) {
    if (!broker.tls) return std::nullopt;
    return tls_settings{.peer_name = broker.host, .ca_file = broker.tls_ca};
}

/// Fit for a log or a report. Empty when the broker does not give it.
std::string property_of(const proton::connection& connection, const char* name) {
    constexpr std::size_t longest = 64;
    const auto value = connection.properties()[name];
    if (!proton::type_id_is_string_like(value.type())) return {};
    auto text = proton::coerce<std::string>(value).substr(0, longest);
    std::erase_if(text, [](char letter) { return letter < ' ' || letter > '~'; });
    return text;
}

bool has_credentials(const broker_settings& broker) {
    const broker_settings defaults;
    return broker.username != defaults.username || broker.password != defaults.password;
}

pn_sasl_t* sasl_of(const amqp_connection& amqp) { return pn_sasl(c_object(amqp.transport())); }

bool sent_password(const amqp_connection& amqp) {
    const char* mechanism = pn_sasl_get_mech(sasl_of(amqp));
    return mechanism != nullptr && std::string_view(mechanism) == "PLAIN";
}

}  // namespace

broker_connection::broker_connection(event_loop& loop, unique_fd socket, const broker_settings& broker, owner& events)
    : owner_(events),
      settings_(broker),
      amqp_(loop, std::move(socket), amqp_connection::side::client, options_for(broker), *this, tls_for(broker)) {}

void broker_connection::open_sender(const std::string& address, proton::sender_options options,
                                    const attach_callback<proton::sender>& on_answer) {
    options.target(proton::target_options().capabilities(capabilities_for(address)));
    prepare(address, {}, [this, address, options, on_answer](const std::string& obstacle) {
        if (!obstacle.empty()) {
            on_answer({}, obstacle);
            return;
        }
        const auto link = amqp_.connection().open_sender(target_in(dialect_, address), options);
        attaching_[link] = [=](const std::string& why) { on_answer(why.empty() ? link : proton::sender(), why); };
    });
}

void broker_connection::open_receiver(const std::string& address, proton::receiver_options options,
                                      const attach_callback<proton::receiver>& on_answer, subscription_kind kind) {
    proton::source_options terminus;
    terminus.capabilities(capabilities_for(address));
    if (kind.durable) terminus.durability_mode(proton::terminus::UNSETTLED_STATE);
    options.source(terminus);
    auto source = dialect_ == broker_dialect::qpid_j ? target_in(dialect_, address) : address;
    std::string subscription;
    if (const auto parsed = parse_portable_address(address); parsed && dialect_ == broker_dialect::rabbitmq_4) {
        if (parsed->topic) subscription = "iop.subscription." + random_id() + random_id();
        source = rabbitmq_4_queue(parsed->topic ? subscription : parsed->name);
    }
    prepare(
        address, subscription,
        [this, source, options, on_answer](const std::string& obstacle) {
            if (!obstacle.empty()) {
                on_answer({}, obstacle);
                return;
            }
            const auto link = amqp_.connection().open_receiver(source, options);
            attaching_[link] = [=](const std::string& why) { on_answer(why.empty() ? link : proton::receiver(), why); };
        },
        kind);
}

void broker_connection::prepare(const std::string& address, const std::string& subscription, step next,
                                subscription_kind kind) {
    const auto parsed = parse_portable_address(address);
    if (parsed && !subscription.empty()) {
        management().subscribe(subscription, parsed->name, kind, next);
    } else if (parsed && !parsed->topic && dialect_ == broker_dialect::rabbitmq_4) {
        management().declare_shared_queue(parsed->name, std::move(next));
    } else {
        const bool fatal = !parsed && dialect_ == broker_dialect::rabbitmq_3;
        next_turn_.emplace_back([fatal, next = std::move(next)] {
            next(fatal ? "it is neither /exchange/amq.topic/<key> nor /queue/<name>" : "");
        });
    }
    amqp_.wake();
}

std::vector<proton::symbol> broker_connection::capabilities_for(const std::string& address) const {
    const auto parsed = parse_portable_address(address);
    if (!parsed || dialect_ != broker_dialect::artemis) return {};
    return {parsed->topic ? "topic" : "queue"};
}

rabbitmq_management& broker_connection::management() {
    if (!management_) management_.emplace(amqp_.connection());
    return *management_;
}

void broker_connection::delete_queue(const std::string& name) {
    if (dialect_ != broker_dialect::rabbitmq_4) return;
    ++deletions_;
    management().delete_queue(name, [this, name](const std::string& refusal) {
        --deletions_;
        if (!refusal.empty()) log_warning("the broker did not delete the queue " + excerpt(name) + ": " + refusal);
    });
    amqp_.wake();
}

void broker_connection::close() {
    if (!std::exchange(closing_, true)) amqp_.wake();
}

void broker_connection::on_connection_open(proton::connection& connection) {
    const auto name = property_of(connection, "product");
    const auto version = property_of(connection, "version");
    dialect_ = dialect_of(name, version);
    product_ = name.empty() ? "an unnamed broker" : version.empty() ? name : name + " " + version;
    // The built-in broker has no accounts, and serves only its own machine.
    if (has_credentials(settings_) && dialect_ != broker_dialect::built_in && !sent_password(amqp_)) {
        amqp_.abort(
            fmt::format("the login as {} was refused: {} would let us in only anonymously, with no check of "
                        "the password",
                        excerpt(settings_.username), product_));
        return;
    }
    owner_.on_open();
}

void broker_connection::on_session_close(proton::session& session) {
    amqp_.abort("the broker ended the session" + (session.error().empty() ? "" : ": " + describe(session.error())));
}

void broker_connection::on_sender_open(proton::sender& sender) {
    on_attach(sender, pn_terminus_get_type(pn_link_remote_target(c_object(sender))) == PN_UNSPECIFIED);
}

void broker_connection::on_receiver_open(proton::receiver& receiver) {
    on_attach(receiver, pn_terminus_get_type(pn_link_remote_source(c_object(receiver))) == PN_UNSPECIFIED);
}

void broker_connection::on_attach(const proton::link& link, bool refused) {
    // A refusal is an attach with no terminus, followed by a detach with the reason.
    if (refused) return;
    has_attached_ = true;
    if (const auto asked = attaching_.extract(link)) asked.mapped()({});
}

void broker_connection::on_detach(const proton::link& link) {
    const auto cause = describe(link.error());
    if (management_ && management_->owns(link)) {
        amqp_.abort("the broker ended its management link: " + cause);
        return;
    }
    amqp_.retire(link);
    if (const auto asked = attaching_.extract(link)) {
        asked.mapped()(cause.empty() ? "it gave no reason" : cause);
    } else {
        owner_.on_link_ended(link, cause);
    }
}

void broker_connection::on_message(proton::delivery& delivery, proton::message& message) {
    if (management_ && management_->owns(delivery.receiver())) {
        management_->on_response(message);
    } else {
        owner_.on_message(delivery, message);
    }
}

void broker_connection::on_turn() {
    if (!amqp_.connection().active()) return;
    for (const auto& work : std::exchange(next_turn_, {})) work();
    owner_.on_turn();
    if (closing_ && deletions_ == 0) amqp_.connection().close();
}

std::string broker_connection::explained(const std::string& cause) const {
    // RabbitMQ 3 opens the connection first, and only then looks at the virtual host.
    if (has_attached_ || (!product_.empty() && settings_.virtual_host.empty())) return cause;
    const auto says = [&](std::string_view part) { return cause.find(part) != std::string::npos; };
    const auto login = pn_sasl_outcome(sasl_of(amqp_));
    if (sent_password(amqp_) && login != PN_SASL_OK) {
        // Some brokers refuse a login by hanging up, with no outcome.
        return fmt::format("the login as {} was refused{} ({}); check username= and password=",
                           excerpt(settings_.username), login == PN_SASL_NONE ? " or cut short" : "", cause);
    }
    if (says("certificate verify failed")) {
        return fmt::format(
            "the broker's certificate is not trusted (see --tls-ca), has expired, or is not for the "
            "DNS name {} ({})",
            excerpt(settings_.host), cause);
    }
    if (!settings_.tls && says("SASL protocol header")) return cause + "; if the port speaks TLS, add --tls";
    if (login == PN_SASL_OK && !settings_.virtual_host.empty()) {
        return fmt::format("{}; check that the virtual host {} exists and that {} may use it", cause,
                           excerpt(settings_.virtual_host), excerpt(settings_.username));
    }
    return cause;
}

void broker_connection::on_disconnected(const std::string& cause) {
    owner_.on_down(explained(cause.empty() ? "the broker closed the connection" : cause));
}

}  // namespace iop
