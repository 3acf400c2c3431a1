#include "control/broker/message_queue.hpp"

namespace iop {

bool message_queue::push(const payload& message) {
    if (count_ >= limits_.messages || bytes_ + message->size() > limits_.bytes) {
        ++refused_;
        return false;
    }
    ++count_;
    bytes_ += message->size();
    offer({next_id_++, message});
    return true;
}

std::optional<message_queue::entry> message_queue::take() {
    if (ready_.empty()) return std::nullopt;
    auto first = ready_.extract(ready_.begin());
    return entry{first.key(), std::move(first.mapped())};
}

void message_queue::settle(const entry& taken) {
    const bool wanted_more = wants_more();
    --count_;
    bytes_ -= taken.message->size();
    if (wanted_more || !wants_more()) return;
    refused_ = 0;
    for (const auto& wake : producers) wake();
}

void message_queue::release(const entry& taken) { offer(taken); }

void message_queue::offer(entry ready) {
    ready_.emplace(ready.id, std::move(ready.message));
    for (const auto& wake : consumers) wake();
    // The first to be told is the first to take, so competing consumers go first in turn.
    if (!consumers.empty()) consumers.splice(consumers.end(), consumers, consumers.begin());
}

}  // namespace iop
