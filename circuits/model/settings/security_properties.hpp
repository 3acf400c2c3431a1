#pragma once

#include "circuits/model/settings/security.hpp"

/// The participant properties that give each library its built-in plugins with the files at `uris`. Drivers and
/// reproducers share them.
namespace iop {

using property_list = std::vector<std::pair<std::string, std::string>>;

inline property_list file_properties(const credentials& uris, const std::string& authentication,
                                     const std::string& access) {
    return {
        {authentication + "identity_ca", uris.identity_ca}, {authentication + "identity_certificate", uris.certificate},
        {authentication + "private_key", uris.private_key}, {access + "permissions_ca", uris.permissions_ca},
        {access + "governance", uris.governance},           {access + "permissions", uris.permissions}};
}

inline property_list cyclone_properties(const credentials& uris) {
    auto all = file_properties(uris, "dds.sec.auth.", "dds.sec.access.");
    const auto add_plugin = [&](const std::string& start, const std::string& library, const std::string& function) {
        all.insert(all.end(), {{start + "path", library},
                               {start + "init", "init_" + function},
                               {start + "finalize", "finalize_" + function}});
    };
    add_plugin("dds.sec.auth.library.", "dds_security_auth", "authentication");
    add_plugin("dds.sec.access.library.", "dds_security_ac", "access_control");
    add_plugin("dds.sec.crypto.library.", "dds_security_crypto", "crypto");
    return all;
}

inline property_list fastdds_properties(const credentials& uris) {
    auto all = file_properties(uris, "dds.sec.auth.builtin.PKI-DH.", "dds.sec.access.builtin.Access-Permissions.");
    all.insert(all.end(), {{"dds.sec.auth.plugin", "builtin.PKI-DH"},
                           {"dds.sec.access.plugin", "builtin.Access-Permissions"},
                           {"dds.sec.crypto.plugin", "builtin.AES-GCM-GMAC"}});
    return all;
}

}  // namespace iop
