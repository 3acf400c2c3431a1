#pragma once

#include <array>
#include <string>
#include <vector>

#include "support/text/described.hpp"

/// What a case means by DDS Security 1.1 with its built-in plugins. The run makes the files that say so.
namespace iop {

/// Cyclone refuses governance and permissions that name a higher one.
constexpr int highest_secure_domain = 230;

/// The last two also prove to each receiver which participant has sent it.
IOP_ENUM(protection_kind, none, sign, encrypt, sign_with_origin, encrypt_with_origin)
IOP_ENUM(key_algorithm, ec, rsa)
IOP_ENUM(starter_kind, any, sender, receiver)

/// The attributes of `<security>`: the governance that all the participants of a case share.
struct security_settings {
    key_algorithm keys = key_algorithm::ec;
    /// The side whose participants get the lower GUIDs, and so start each handshake.
    starter_kind handshake_by = starter_kind::any;
    protection_kind rtps = protection_kind::none;
    protection_kind discovery = protection_kind::none;
    protection_kind liveliness = protection_kind::none;
    protection_kind submessages = protection_kind::none;
    protection_kind payload = protection_kind::none;
    bool admits_unsecured = false;
    /// Globs over the topics that have no protection and no access control.
    std::vector<std::string> open_topics;

    bool operator==(const security_settings&) const = default;

    /// Whether the link can still tell which submessage holds a sample.
    [[nodiscard]] bool shows_submessages() const;

    IOP_MEMBERS(security_settings, keys, handshake_by, rtps, discovery, liveliness, submessages, payload,
                admits_unsecured, open_topics)
};

/// That of `--secure`.
security_settings full_protection();

IOP_ENUM(access_kind, deny, allow)
/// Whether a rule is for the domain of its participant, or for one that the case does not use.
IOP_ENUM(rule_domain, own, other)

/// An `<allow>` or a `<deny>`. The lists hold globs.
struct access_rule {
    access_kind grants = access_kind::allow;
    std::vector<std::string> publish;
    std::vector<std::string> subscribe;
    /// Empty is the default partition in an `<allow>`, and any in a `<deny>`.
    std::vector<std::string> partitions;
    rule_domain domain = rule_domain::own;

    bool operator==(const access_rule&) const = default;

    IOP_MEMBERS(access_rule, grants, publish, subscribe, partitions, domain)
};

/// With `none` the participant has no security at all.
IOP_ENUM(certificate_kind, valid, expired, unknown_authority, none)
IOP_ENUM(permissions_kind, valid, expired, unknown_authority, other_subject)

/// Who a participant is, and what it may do.
struct identity_settings {
    certificate_kind certificate = certificate_kind::valid;
    permissions_kind permissions = permissions_kind::valid;
    /// The first that fits decides, and else `otherwise`. With none, all is allowed.
    std::vector<access_rule> rules;
    access_kind otherwise = access_kind::deny;

    bool operator==(const identity_settings&) const = default;

    IOP_MEMBERS(identity_settings, certificate, permissions, rules, otherwise)
};

/// The six files of a secure participant, as PEM and S/MIME text. They are never recorded or logged.
struct credentials {
    /// The first is the one that has signed `certificate`. Any others are trusted too.
    std::string identity_ca;
    std::string certificate;
    std::string private_key;
    std::string permissions_ca;
    std::string governance;
    std::string permissions;

    bool operator==(const credentials&) const = default;

    IOP_MEMBERS(credentials, identity_ca, certificate, private_key, permissions_ca, governance, permissions)
};

/// Both throw `input_error`. What passes is safe to put into XML.
void validate(const security_settings& candidate);
void validate(const identity_settings& candidate);

}  // namespace iop
