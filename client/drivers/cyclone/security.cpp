#include "client/drivers/cyclone/security.hpp"

#include "circuits/model/settings/security_properties.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <fstream>

namespace iop::cyclone {
namespace {

/// Cyclone reads only the first certificate of a file, and takes further authorities from a folder. Returns that
/// folder, or nothing if there is one authority.
std::string folder_of_authorities(const std::string& certificates) {
    constexpr std::string_view start = "-----BEGIN CERTIFICATE-----";
    if (certificates.find(start) == certificates.rfind(start)) return "";
    const auto folder = std::filesystem::absolute("authorities");
    std::filesystem::create_directory(folder);
    for (auto place = certificates.find(start); place != std::string::npos; place = certificates.find(start, place + 1))
        std::ofstream(folder / fmt::format("{}.pem", place)) << certificates.substr(place);
    return folder;
}

}  // namespace

void make_secure(dds_qos_t* qos, const credential_files& files) {
    for (const auto& [name, value] : cyclone_properties(files.uris())) dds_qset_prop(qos, name.c_str(), value.c_str());
    if (const auto folder = folder_of_authorities(files.texts().identity_ca); !folder.empty())
        dds_qset_prop(qos, "dds.sec.auth.trusted_ca_dir", folder.c_str());
}

}  // namespace iop::cyclone
