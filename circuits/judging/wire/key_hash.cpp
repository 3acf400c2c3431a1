#include "circuits/judging/wire/key_hash.hpp"

#include <openssl/evp.h>

#include <algorithm>

#include "support/json/json_fields.hpp"

namespace iop {
namespace {

constexpr std::size_t key_hash_size = 16;

/// Writes a key in big-endian CDR.
struct key_writer {
    const own_type& whole;
    std::size_t alignment;
    std::string bytes;
    /// How long the longest key of the type is, as far as it matters.
    std::size_t longest = 0;

    void add_integer(std::uint64_t value, std::size_t size) {
        const auto step = std::min(size, alignment);
        bytes.append(-bytes.size() % step, '\0');
        longest += -longest % step + size;
        while (size-- > 0) bytes += static_cast<char>(value >> (8 * size));
    }

    bool add(const type_ref& declared, const nlohmann::json& value, bool is_inner) {
        const auto& type = whole.resolved(declared);
        if (const auto range = range_of(type.kind); range && value.is_number_integer()) {
            add_integer(value.get<std::uint64_t>(), (range->bits + 7) / 8);
            return true;
        }
        if (type.kind == type_kind::string && value.is_string()) {
            const auto text = value.get<std::string>() + '\0';
            add_integer(text.size(), 4);
            bytes += text;
            longest += (type.bound == 0 ? key_hash_size : type.bound) + 1;
            return true;
        }
        const auto* owner = whole.declaration_of(type);
        return owner != nullptr && owner->kind == declared_kind::struct_ &&
               std::ranges::all_of(whole.keys_of(*owner, is_inner), [&](const type_member* each) {
                   return value.contains(each->name) && add(each->type, value.at(each->name), true);
               });
    }
};

}  // namespace

std::optional<std::string> reference_key_hash(const own_type& type, const std::string& values, std::size_t alignment) {
    key_writer key{type, alignment};
    if (!key.add(type.reference(), parse_json(values), false)) return std::nullopt;
    auto hash = key.bytes;
    hash.resize(key_hash_size);
    if (key.longest <= key_hash_size) return hash;
    auto* digest = reinterpret_cast<unsigned char*>(hash.data());
    return EVP_Digest(key.bytes.data(), key.bytes.size(), digest, nullptr, EVP_md5(), nullptr) == 1
               ? std::optional(hash)
               : std::nullopt;
}

}  // namespace iop
