#include "coordinator/exploring/type_supply.hpp"

#include <algorithm>
#include <utility>

#include "circuits/exploring/generating/random_types.hpp"

namespace iop {
namespace {

/// Most of a compiler's time goes to its library's headers, so several types cost little more than one.
constexpr std::size_t types_in_use = 12;
constexpr std::size_t versions_in_use = 6;
constexpr std::size_t most_compilations = 4000;

/// A compiler would refuse it, and each refusal costs several runs of that.
bool is_beyond(const own_type& type, const client_info& client) {
    entity holder{.model = type};
    holder.qos.leave("DATA_REPRESENTATION");
    return first_lack(client, needs_of(holder)).has_value();
}

}  // namespace

bool type_supply::is_spent() const { return ordered_.size() >= most_compilations; }

void type_supply::renew(const std::vector<client_pair>& pairs) {
    if (is_spent()) return;
    in_use_.clear();
    while (in_use_.size() < (own_.empty() ? types_in_use : std::min(own_.size(), types_in_use))) {
        const auto next = own_.empty() ? random_type(luck_) : own_[next_own_++ % own_.size()];
        in_use_.push_back({next, next});
    }
    const auto originals = in_use_.size();
    for (auto left = versions_in_use; left > 0; --left) {
        const auto original = in_own_module(in_use_[luck_.below(originals)].written);
        const auto edited = edited_type(original, luck_);
        in_use_.push_back({original, edited});
        in_use_.push_back({edited, original});
    }
    for (const auto& clients : pairs) {
        for (const auto& each : in_use_) {
            if (is_beyond(each.written, clients.sender->info) || is_beyond(each.read, clients.receiver->info)) continue;
            provide(each.written, *clients.sender);
            provide(each.read, *clients.receiver);
        }
    }
}

std::vector<const type_pair*> type_supply::ready_for(const client_pair& clients, bool with_versions) const {
    const auto has = [&](const member* client, const own_type& type) {
        const auto found = ordered_.find({client, type.name});
        return found != ordered_.end() && found->second;
    };
    std::vector<const type_pair*> ready;
    for (const auto& each : in_use_) {
        if ((with_versions || each.written.name == each.read.name) && has(clients.sender, each.written) &&
            has(clients.receiver, each.read))
            ready.push_back(&each);
    }
    return ready;
}

bool type_supply::provide(const own_type& type, const member& client) {
    const auto [entry, is_new] = ordered_.try_emplace({&client, type.name}, false);
    if (is_new) wanted_[&client].push_back(type);
    return entry->second;
}

bool type_supply::provide(const test_case& subject, const client_pair& clients) {
    bool has_all = true;
    for (const auto& each : subject.endpoints) {
        if (each.spec.model && !provide(*each.spec.model, clients.on(each.on))) has_all = false;
    }
    return has_all;
}

std::optional<compile_order> type_supply::next_compilation() {
    if (wanted_.empty()) return std::nullopt;
    const auto next = wanted_.extract(wanted_.begin());
    for (const auto& each : next.mapped()) compiling_.emplace_back(next.key(), each.name);
    return compile_order{next.key(), next.mapped()};
}

void type_supply::on_compiled() {
    for (const auto& each : std::exchange(compiling_, {})) ordered_[each] = true;
}

}  // namespace iop
