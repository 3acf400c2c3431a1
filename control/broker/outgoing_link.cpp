#include "control/broker/outgoing_link.hpp"

#include <proton/delivery.h>
#include <proton/link.h>

namespace iop {

outgoing_link::outgoing_link(const proton::sender& sender, router::attachment queue)
    : sender_(sender), queue_(std::move(queue)) {}

outgoing_link::~outgoing_link() {
    for (const auto& [delivery, entry] : unsettled_) queue_->release(entry);
}

// The C API sends the stored bytes as they are; the C++ one would encode the message again for each consumer.
void outgoing_link::pump(const amqp_connection& connection) {
    auto* link = c_object(sender_);
    while (pn_link_credit(link) > 0 && !connection.congested(sender_.session())) {
        auto entry = queue_->take();
        if (!entry) {
            if (pn_link_get_drain(link)) sender_.return_credit();
            return;
        }
        const auto tag = std::to_string(next_tag_++);
        auto* delivery = pn_delivery(link, pn_dtag(tag.data(), tag.size()));
        pn_link_send(link, entry->message->data(), entry->message->size());
        pn_link_advance(link);
        if (pn_link_snd_settle_mode(link) == PN_SND_SETTLED) {
            pn_delivery_settle(delivery);
            queue_->settle(*entry);
        } else {
            unsettled_.emplace(delivery, std::move(*entry));
        }
    }
}

void outgoing_link::conclude(proton::tracker& tracker, bool consumed) {
    const auto found = unsettled_.extract(c_object(tracker));
    if (!found) return;
    consumed ? queue_->settle(found.mapped()) : queue_->release(found.mapped());
    tracker.settle();
}

}  // namespace iop
