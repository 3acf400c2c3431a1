#include "client/drivers/amqp/consumption.hpp"

#include <proton/delivery_mode.hpp>

namespace iop::amqp {
namespace {

constexpr int default_window = 100;
constexpr std::size_t lazy_batch = 10;

bool counts_credit(const amqp_settings& settings) { return settings.prefetch > 0 || !settings.active; }

}  // namespace

proton::receiver_options consumption::link_options() const {
    proton::receiver_options options;
    options.credit_window(counts_credit(settings_) ? 0 : default_window)
        .auto_accept(settings_.ack_mode == ack_kind::auto_);
    if (settings_.ack_mode == ack_kind::no_ack) options.delivery_mode(proton::delivery_mode::AT_MOST_ONCE);
    return options;
}

bool consumption::follows_takes(const amqp_settings& settings) {
    return counts_credit(settings) || settings.ack_mode == ack_kind::client;
}

void consumption::on_attached(proton::receiver& link) {
    if (settings_.active) give_credit(link, 0);
}

bool consumption::on_arrival(proton::delivery& delivery, std::int64_t number) {
    switch (settings_.ack_mode) {
        case ack_kind::auto_: break;
        case ack_kind::no_ack: delivery.settle(); break;
        case ack_kind::reject: delivery.reject(); break;
        case ack_kind::release: released_.insert(number).second ? delivery.release() : delivery.accept(); break;
        case ack_kind::pre_ack: delivery.accept(); break;
        default: unsettled_.push_back(delivery);
    }
    if (settings_.ack_mode == ack_kind::dups_ok && unsettled_.size() == lazy_batch) accept_oldest(lazy_batch);
    if (!counts_credit(settings_)) return true;
    if (credit_ == 0) return false;
    --credit_;
    return true;
}

void consumption::on_taken(proton::receiver& link, std::size_t count) {
    if (settings_.ack_mode == ack_kind::client) accept_oldest(count);
    give_credit(link, count);
}

void consumption::give_credit(proton::receiver& link, std::size_t count) {
    if (!counts_credit(settings_)) return;
    if (!has_started_) count = static_cast<std::size_t>(settings_.prefetch > 0 ? settings_.prefetch : default_window);
    has_started_ = true;
    credit_ += count;
    if (count > 0) link.add_credit(static_cast<std::uint32_t>(count));
}

void consumption::accept_oldest(std::size_t count) {
    for (; count > 0 && !unsettled_.empty(); --count) {
        unsettled_.front().accept();
        unsettled_.pop_front();
    }
}

}  // namespace iop::amqp
