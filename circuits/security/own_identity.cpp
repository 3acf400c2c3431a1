#include "circuits/security/own_identity.hpp"

#include <fmt/chrono.h>
#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "circuits/security/openssl.hpp"
#include "support/text/input_error.hpp"

namespace iop {
namespace {

using wall_clock = std::chrono::system_clock;

constexpr std::uintmax_t largest_credential = 1U << 20U;

[[noreturn]] void refuse_file(const std::string& path, const std::string& cause) {
    ERR_clear_error();
    throw input_error(fmt::format("{} {}", path, cause));
}

std::string read_credential(const std::string& path) {
    std::error_code error;
    const auto size = std::filesystem::file_size(path, error);
    if (error) refuse_file(path, "cannot be read: " + error.message());
    if (size > largest_credential) refuse_file(path, "is over 1 MiB long");
    std::ostringstream text;
    if (!(text << std::ifstream(path, std::ios::binary).rdbuf()))
        refuse_file(path, size == 0 ? "is empty" : "cannot be read");
    return text.str();
}

std::string date_of(const ASN1_TIME* time) {
    std::tm parts{};
    ASN1_TIME_to_tm(time, &parts);
    return fmt::format("{:%F %R} UTC", parts);
}

std::string name_text(const X509_NAME* name) {
    return openssl::written_by(
        [&](BIO* target) { return X509_NAME_print_ex(target, name, 0, XN_FLAG_RFC2253 & ~ASN1_STRFLGS_ESC_MSB) + 1; });
}

/// Not empty, and each is valid at the time `now`.
std::vector<openssl::certificate> certificates_in(const std::string& text, const std::string& path,
                                                  wall_clock::time_point now) {
    std::vector<openssl::certificate> found;
    const auto source = openssl::reading(text);
    auto time = wall_clock::to_time_t(now);
    while (openssl::certificate next{PEM_read_bio_X509(source.get(), nullptr, nullptr, nullptr)}) {
        const auto* first = X509_get0_notBefore(next.get());
        const auto* last = X509_get0_notAfter(next.get());
        if (X509_cmp_time(last, &time) < 0) refuse_file(path, "expired on " + date_of(last));
        if (X509_cmp_time(first, &time) > 0)
            refuse_file(path, "is not valid before " + date_of(first) + "; check this host's clock");
        found.push_back(std::move(next));
    }
    if (found.empty()) refuse_file(path, "holds no certificate in PEM");
    return found;
}

void check_key(const std::string& text, const enclave& place, X509* holder) {
    const auto no_password = [](char*, int, int, void*) { return -1; };
    const openssl::key key(PEM_read_bio_PrivateKey(openssl::reading(text).get(), nullptr, no_password, nullptr));
    const auto& path = place.files.private_key;
    if (!key)
        refuse_file(path, text.find("ENCRYPTED") != std::string::npos ? "has a password; give a key without one"
                                                                      : "holds no private key in PEM");
    if (X509_check_private_key(holder, key.get()) != 1)
        refuse_file(path, "is not the key of " + place.files.certificate);
}

/// What `signers` have signed in the S/MIME message `text`.
std::string signed_content(const std::string& text, const std::string& path,
                           const std::vector<openssl::certificate>& signers, const std::string& signers_path) {
    BIO* detached = nullptr;
    const openssl::signature message(SMIME_read_PKCS7(openssl::reading(text).get(), &detached));
    const openssl::buffer content(detached);
    if (!message) refuse_file(path, "is no S/MIME message; sign it with openssl smime -sign -text");
    const auto free_list = [](STACK_OF(X509) * list) { sk_X509_free(list); };
    const std::unique_ptr<STACK_OF(X509), decltype(free_list)> trusted(sk_X509_new_null());
    for (const auto& each : signers) sk_X509_push(trusted.get(), each.get());
    if (!decltype(trusted)(PKCS7_get0_signers(message.get(), trusted.get(), PKCS7_NOINTERN)))
        refuse_file(path, "is not signed by " + signers_path);
    const auto whole = openssl::written_by([&](BIO* target) {
        if (PKCS7_verify(message.get(), trusted.get(), nullptr, content.get(), target,
                         PKCS7_NOINTERN | PKCS7_NOVERIFY) != 1)
            refuse_file(path,
                        "has a bad signature: it was changed after signing, or signed with another key than that of " +
                            signers_path);
        return 1;
    });
    return openssl::written_by([&](BIO* target) {
        if (SMIME_text(openssl::reading(whole).get(), target) != 1)
            refuse_file(path, "was signed without -text, which the libraries need");
        return 1;
    });
}

/// The start of topic names that allows the most. A client's one enclave may be meant for only one end.
std::string allowed_prefix(const access_rights& sender, const access_rights& receiver, int domain) {
    std::vector<std::string> prefixes{""};
    for (const auto* each : {&sender, &receiver})
        std::ranges::copy(each->topic_prefixes(), std::back_inserter(prefixes));
    return std::ranges::max(prefixes, {}, [&](const std::string& prefix) {
        const auto allows = [&](const access_rights& rights, entity_kind kind) {
            return rights.why_denied({.kind = kind, .domain = domain, .topic = prefix + "any_topic"}).empty() ? 1 : 0;
        };
        return allows(sender, entity_kind::writer) + allows(receiver, entity_kind::reader);
    });
}

}  // namespace

own_identity own_identity::load(const enclave& place, wall_clock::time_point now) {
    const auto& paths = place.files;
    credentials texts;
    credentials::members([&](const char*, auto file) { texts.*file = read_credential(paths.*file); });
    const auto authorities = certificates_in(texts.identity_ca, paths.identity_ca, now);
    const auto own = std::move(certificates_in(texts.certificate, paths.certificate, now).front());
    if (std::ranges::none_of(
            authorities, [&](const auto& each) { return X509_verify(own.get(), X509_get0_pubkey(each.get())) == 1; }))
        refuse_file(paths.certificate, fmt::format("is not signed by {}; its issuer is {}", paths.identity_ca,
                                                   name_text(X509_get_issuer_name(own.get()))));
    check_key(texts.private_key, place, own.get());
    const auto signers = certificates_in(texts.permissions_ca, paths.permissions_ca, now);
    const auto governance = signed_content(texts.governance, paths.governance, signers, paths.permissions_ca);
    const auto permissions = signed_content(texts.permissions, paths.permissions, signers, paths.permissions_ca);
    const auto subject = name_text(X509_get_subject_name(own.get()));
    try {
        return {texts, subject, access_rights(governance, permissions, subject, now)};
    } catch (const input_error& cause) {
        throw input_error(fmt::format("{}: {}", place.name, cause.what()));
    }
}

own_credentials::own_credentials(const keystore_options& given, wall_clock::time_point now)
    : enclaves_(find_enclaves(given)) {
    if (given.enclaves.size() > 2) throw input_error("give --enclave once, or twice for the sender and the receiver");
    if (given.enclaves.empty() && enclaves_.size() > 1) {
        std::vector<std::string> names;
        std::ranges::transform(enclaves_, std::back_inserter(names), &enclave::name);
        throw input_error(fmt::format(
            "say with --enclave which is the sender's, and then which is the receiver's: {:.300}", join(names, ", ")));
    }
    const auto sender = own_identity::load(enclaves_.front(), now).rights;
    const auto receiver = own_identity::load(enclaves_.back(), now).rights;
    std::vector<int> shared;
    std::ranges::set_intersection(sender.domains(), receiver.domains(), std::back_inserter(shared));
    if (shared.empty()) throw input_error("the two enclaves have no domain in common");
    const auto gap = std::ranges::adjacent_find(shared, [](int one, int next) { return next != one + 1; });
    grant_ = {shared.front(), gap == shared.end() ? shared.back() : *gap};

    grant_.topic_prefix = allowed_prefix(sender, receiver, shared.front());
}

void own_credentials::equip(role& part, side on, wall_clock::time_point now) const {
    const auto own = own_identity::load(on == side::sender ? enclaves_.front() : enclaves_.back(), now);
    for (const auto& round : part.rounds) {
        for (const auto& order : round) {
            if (!order.is<action::create>() || order.optional) continue;
            if (const auto cause = own.rights.why_denied(*std::ranges::find(part.entities, order.entity, &entity::id));
                !cause.empty())
                throw input_error(fmt::format("it has the credentials of {}, and {}", own.subject, cause));
        }
    }
    for (auto& each : part.participants) each.security = own.texts;
}

}  // namespace iop
