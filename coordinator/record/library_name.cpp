#include "coordinator/record/library_name.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <boost/crc.hpp>

#include "circuits/model/features.hpp"
#include "circuits/model/own_configuration.hpp"
#include "support/text/text.hpp"

namespace iop {

std::string library_name(const client_info& client) {
    // Nothing is known of what an outside client is made of.
    if (!client.can("dds")) return client.name;
    auto name = fmt::format("{:.24}-{:.24}", client.implementation, client.version);
    std::ranges::replace_if(
        name,
        [](char each) {
            return !is_plain_word({&each, 1}, "-");
        },
        '_');

    std::string differences;
    if (const auto own = client.settings.find(configuration_setting); own != client.settings.end())
        differences = own->second;
    for (const auto& [parameter, value] : client.parameters) differences += fmt::format("\n{}={}", parameter, value);
    if (client.features != newest_features) differences += fmt::format("\nrevision {}", client.features);
    if (differences.empty()) return name;
    boost::crc_32_type digest;
    digest.process_bytes(differences.data(), differences.size());
    return fmt::format("{}-{:08x}", name, digest.checksum());
}

}  // namespace iop
