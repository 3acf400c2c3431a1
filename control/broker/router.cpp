#include "control/broker/router.hpp"

#include <algorithm>
#include <stdexcept>

#include "control/amqp/broker_dialect.hpp"
#include "support/process/log.hpp"

namespace iop {
namespace {

std::vector<std::string_view> words_of(std::string_view key) {
    std::vector<std::string_view> words;
    for (std::size_t start = 0; start <= key.size();) {
        const auto end = std::min(key.find('.', start), key.size());
        words.push_back(key.substr(start, end - start));
        start = end + 1;
    }
    return words;
}

void offer(const destination& subscription, message_queue& queue, const payload& message) {
    if (!queue.push(message) && queue.refused() == 1) {
        log_warning("a subscriber to " + excerpt(subscription.name) + " is too far behind, and misses messages");
    }
}

}  // namespace

destination parse_destination(std::string virtual_host, std::string_view address) {
    if (auto parsed = parse_portable_address(address)) {
        return {std::move(virtual_host), parsed->topic ? destination::kind::topic : destination::kind::queue,
                std::move(parsed->name)};
    }
    throw std::invalid_argument(
        "unknown address " + excerpt(address) +
        "; use /exchange/amq.topic/<key> or /queue/<name>, with 1 to 255 bytes for the last part");
}

bool matches_topic(std::string_view pattern, std::string_view key) {
    const auto words = words_of(key);
    // covered[n]: the pattern so far can stand for the first n words. This never backtracks.
    std::vector<bool> covered(words.size() + 1);
    covered[0] = true;
    for (const auto part : words_of(pattern)) {
        if (part == "#") {
            std::fill(std::find(covered.begin(), covered.end(), true), covered.end(), true);
            continue;
        }
        for (auto n = words.size(); n > 0; --n) covered[n] = covered[n - 1] && (part == "*" || part == words[n - 1]);
        covered[0] = false;
    }
    return covered.back();
}

router::attachment router::attach_consumer(const destination& source, std::function<void()> on_message) {
    const bool named = source.type == destination::kind::queue;
    auto& table = named ? named_ : source.name.find_first_of("*#") == std::string::npos ? exact_ : patterns_;
    const auto entry = named ? named_queue(source) : table.emplace(source, limits_);
    return attach(table, entry, entry->second.consumers, std::move(on_message));
}

router::attachment router::attach_producer(const destination& target, std::function<void()> on_room) {
    if (target.type == destination::kind::topic) return nullptr;
    const auto entry = named_queue(target);
    return attach(named_, entry, entry->second.producers, std::move(on_room));
}

bool router::publish(const destination& target, const payload& message) {
    if (target.type == destination::kind::queue) return named_queue(target)->second.push(message);
    for (auto [entry, end] = exact_.equal_range(target); entry != end; ++entry) {
        offer(entry->first, entry->second, message);
    }
    for (auto& [source, queue] : patterns_) {
        if (source.virtual_host == target.virtual_host && matches_topic(source.name, target.name)) {
            offer(source, queue, message);
        }
    }
    return true;
}

router::queue_table::iterator router::named_queue(const destination& name) {
    const auto found = named_.find(name);
    return found != named_.end() ? found : named_.emplace(name, limits_);
}

router::attachment router::attach(queue_table& table, queue_table::iterator entry, message_queue::listeners& listeners,
                                  std::function<void()> listener) {
    const auto place = listeners.insert(listeners.end(), std::move(listener));
    return {&entry->second, [&table, entry, &listeners, place](const message_queue* queue) {
                listeners.erase(place);
                const bool unused = queue->consumers.empty() && queue->producers.empty() && queue->empty();
                if (unused || entry->first.type == destination::kind::topic) table.erase(entry);
            }};
}

}  // namespace iop
