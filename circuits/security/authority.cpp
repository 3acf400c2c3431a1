#include "circuits/security/authority.hpp"

#include "circuits/security/documents.hpp"
#include "circuits/security/openssl.hpp"

#include <algorithm>

namespace iop {
namespace {

openssl::key new_key(key_algorithm algorithm) {
    openssl::key made(algorithm == key_algorithm::rsa ? EVP_RSA_gen(2048) : EVP_EC_gen("P-256"));
    openssl::require(made != nullptr);
    return made;
}

std::string pem_of(const openssl::certificate& signed_one) {
    return openssl::written_by([&](BIO* target) { return PEM_write_bio_X509(target, signed_one.get()); });
}

}  // namespace

class authority::issuer {
  public:
    issuer(key_algorithm algorithm, const std::string& name) : algorithm_(algorithm), key_(new_key(algorithm)) {
        own_ = certify(name, key_, false);
    }

    [[nodiscard]] std::string certificate() const { return pem_of(own_); }

    /// Sets the certificate and the private key.
    void identify(const std::string& role, const std::string& name, bool is_expired, credentials& target) {
        auto& key = keys_[role];
        if (!key) key = new_key(algorithm_);
        target.certificate = pem_of(certify(name, key, is_expired));
        target.private_key = openssl::written_by([&](BIO* text) {
            return PEM_write_bio_PrivateKey(text, key.get(), nullptr, nullptr, 0, nullptr, nullptr);
        });
    }

    [[nodiscard]] std::string sign(const std::string& document) const {
        constexpr int flags = PKCS7_TEXT | PKCS7_DETACHED | PKCS7_STREAM;
        const auto source = openssl::reading(document);
        const openssl::signature made(PKCS7_sign(own_.get(), key_.get(), nullptr, source.get(), flags));
        openssl::require(made != nullptr);
        return openssl::written_by(
            [&](BIO* target) { return SMIME_write_PKCS7(target, made.get(), source.get(), flags); });
    }

  private:
    /// The first is its own. The dates are fixed, so that no host's clock plays a part.
    openssl::certificate certify(const std::string& name, const openssl::key& holder, bool is_expired) {
        openssl::certificate made(X509_new());
        auto* subject = X509_get_subject_name(made.get());
        const openssl::owner<X509_EXTENSION, X509_EXTENSION_free> constraints(
            X509V3_EXT_conf_nid(nullptr, nullptr, NID_basic_constraints, own_ ? "CA:FALSE" : "critical,CA:TRUE"));
        for (const int result :
             {X509_set_version(made.get(), X509_VERSION_3),
              ASN1_INTEGER_set(X509_get_serialNumber(made.get()), ++serial_),
              X509_NAME_add_entry_by_txt(subject, "CN", MBSTRING_UTF8,
                                         reinterpret_cast<const unsigned char*>(name.c_str()), -1, -1, 0),
              X509_set_issuer_name(made.get(), own_ ? X509_get_subject_name(own_.get()) : subject),
              ASN1_TIME_set_string_X509(X509_getm_notBefore(made.get()), "20200101000000Z"),
              ASN1_TIME_set_string_X509(X509_getm_notAfter(made.get()),
                                        is_expired ? "20210101000000Z" : "20990101000000Z"),
              X509_set_pubkey(made.get(), holder.get()), X509_add_ext(made.get(), constraints.get(), -1),
              X509_sign(made.get(), key_.get(), EVP_sha256())})
            openssl::require(result > 0);
        return made;
    }

    key_algorithm algorithm_;
    openssl::key key_;
    long serial_ = 0;
    openssl::certificate own_;
    /// By role.
    std::map<std::string, openssl::key> keys_;
};

authority::authority() = default;
authority::~authority() = default;

authority::issuer& authority::issuer_for(key_algorithm keys, bool is_stranger) {
    auto& found = issuers_[{keys, is_stranger}];
    if (!found) found = std::make_unique<issuer>(keys, is_stranger ? "unknown-authority" : "throw-away-authority");
    return *found;
}

credentials authority::issue(const endpoint& member, int domain, const test_case& subject,
                             const plan_options& options) {
    const auto identity = subject.participant_of(member).identity;
    const auto keys = subject.security.value().keys;
    const auto& trusted = issuer_for(keys, false);
    const bool is_stranger = identity.certificate == certificate_kind::unknown_authority;
    auto& identifier = issuer_for(keys, is_stranger);
    // A stranger trusts its peers, so that it is for them alone to keep it out.
    credentials made{.identity_ca = (is_stranger ? identifier.certificate() : "") + trusted.certificate(),
                     .permissions_ca = trusted.certificate(),
                     .governance = trusted.sign(governance_of(subject, options)),
                     .permissions = issuer_for(keys, identity.permissions == permissions_kind::unknown_authority)
                                        .sign(permissions_of(member, domain, subject, options))};
    identifier.identify(member.role, common_name_of(member, subject), identity.certificate == certificate_kind::expired,
                        made);
    return made;
}

void authority::prepare(const test_case& subject) {
    if (!subject.security || subject.security->keys != key_algorithm::rsa) return;
    for (const auto& each : subject.endpoints) issue(each, 0, subject, {});
}

void authority::equip(circuit_plan& plan, const test_case& subject, const plan_options& options) {
    if (!subject.security || subject.uses_own_credentials) return;
    // A process that is started anew keeps its identity.
    std::map<std::pair<std::string, int>, credentials> issued;
    for (auto& placed : plan.roles) {
        auto& script = placed.script;
        for (auto& each : script.participants) {
            const auto& member =
                subject.endpoint_named(std::ranges::find(script.entities, each.domain, &entity::domain)->id);
            if (subject.participant_of(member).identity.certificate == certificate_kind::none) continue;
            const auto [entry, is_new] = issued.try_emplace({script.name, each.domain});
            if (is_new) entry->second = issue(member, each.domain, subject, options);
            each.security = entry->second;
        }
    }
}

}  // namespace iop
