#include "coordinator/engine/sessions/packet_collection.hpp"

#include <fmt/core.h>

#include "control/protocol/role_wire.hpp"

namespace iop {

void packet_collection::take_acceptance(const client_info& client, const control_message& acceptance) {
    if (acceptance.flag(header::link)) linked_clients_.insert(client.name);
    if (acceptance.flag(header::capture)) return;
    const auto reason = acceptance.text(header::reason);
    refusals_[client.name] = reason.empty() ? "it does not know --capture" : reason;
}

void packet_collection::take_file(const client_info& client, const std::string& role, duration clock_offset,
                                  std::string bytes) {
    if (bytes.size() > max_capture_size)
        throw input_error(fmt::format("its packet capture is over {} MiB", max_capture_size >> 20U));
    if (linked_clients_.contains(client.name)) {
        for (auto& each : of_links_.emplace_back(role_capture{role, read_pcap(std::move(bytes))}).packets)
            each.at += clock_offset;
        return;
    }
    auto& kept = longest_[{client.host, client.address}];
    if (bytes.size() > kept.bytes.size()) kept = {client.name, std::move(bytes)};
}

string_map packet_collection::of_hosts() const {
    string_map files;
    for (const auto& [host, each] : longest_) files[each.client] = each.bytes;
    return files;
}

}  // namespace iop
