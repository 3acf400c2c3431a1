#pragma once

#include <openssl/err.h>
#include <openssl/pem.h>
#include <openssl/pkcs7.h>
#include <openssl/x509v3.h>

#include <memory>
#include <stdexcept>
#include <string>

/// Owners for OpenSSL's objects, and their way to and from text.
namespace iop::openssl {

template <auto Free>
struct freeing {
    void operator()(auto* object) const { Free(object); }
};

template <class Object, auto Free>
using owner = std::unique_ptr<Object, freeing<Free>>;

using buffer = owner<BIO, BIO_free>;
using key = owner<EVP_PKEY, EVP_PKEY_free>;
using certificate = owner<X509, X509_free>;
using signature = owner<PKCS7, PKCS7_free>;

/// For a call that only a lack of memory, or a broken installation, makes fail.
inline void require(bool has_succeeded) {
    if (has_succeeded) return;
    const char* reason = ERR_reason_error_string(ERR_get_error());
    throw std::runtime_error(std::string("OpenSSL failed: ") + (reason == nullptr ? "it gives no reason" : reason));
}

/// `text` must outlive it.
inline buffer reading(const std::string& text) {
    return buffer(BIO_new_mem_buf(text.data(), static_cast<int>(text.size())));
}

/// What `write` puts into the buffer that it is given.
std::string written_by(auto write) {
    const buffer target(BIO_new(BIO_s_mem()));
    require(target && write(target.get()) > 0);
    char* start = nullptr;
    const auto size = BIO_get_mem_data(target.get(), &start);
    return {start, static_cast<std::size_t>(size)};
}

}  // namespace iop::openssl
