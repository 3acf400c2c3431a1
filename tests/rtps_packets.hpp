#pragma once

#include <cstdint>
#include <string>

/// Little-endian RTPS, made up for tests.
namespace iop::packets {

inline std::string word(std::uint64_t value, std::size_t size = 4) {
    std::string bytes;
    for (; bytes.size() < size; value >>= 8U) bytes += static_cast<char>(value);
    return bytes;
}

inline std::string padded(std::string bytes) { return bytes.append(-bytes.size() % 4, '\0'); }

inline std::string text(const std::string& value) { return padded(word(value.size() + 1) + value + '\0'); }

inline std::string parameter(unsigned id, const std::string& value) {
    return word(id, 2) + word(value.size(), 2) + value;
}

inline std::string prefix(char host) { return std::string().append(12, host); }
inline std::string user_writer() { return {0, 0, 1, 2}; }
inline std::string announcer_of_writers() { return {0, 0, 3, '\xc2'}; }

inline std::string message(const std::string& submessages, char host = 1) {
    return "RTPS" + word(0x0302) + prefix(host) + submessages;
}

inline std::string submessage(unsigned id, unsigned flags, const std::string& body) {
    return word(id, 1) + word(flags | 1U, 1) + word(body.size(), 2) + body;
}

inline std::string head(std::uint64_t sequence, const std::string& writer = user_writer()) {
    return word(0) + writer + word(sequence >> 32U) + word(sequence);
}

inline std::string data(std::uint64_t sequence, const std::string& payload, const std::string& writer = user_writer()) {
    return submessage(0x15, 4, word(16U << 16U) + head(sequence, writer) + payload);
}

inline std::string fragment(std::uint64_t sequence, const std::string& whole, std::size_t number, std::size_t size) {
    return submessage(0x16, 0,
                      word(28U << 16U) + head(sequence) + word(number) + word(1, 2) + word(size, 2) +
                          word(whole.size()) + whole.substr((number - 1) * size, size));
}

inline std::string heartbeat(std::uint64_t first, std::uint64_t last) {
    return submessage(0x07, 0, head(first) + word(0) + word(last) + word(1));
}

/// To the writer on host 1.
inline std::string acknack(std::uint64_t base, std::uint32_t bitmap) {
    return submessage(0x0e, 0, prefix(1)) + submessage(0x06, 0, head(base) + word(32) + word(bitmap) + word(1));
}

inline std::string xcdr1(const std::string& body) { return word(0x0100) + body; }

/// Of the writer on host 1.
inline std::string announcement(const std::string& parameters) {
    return word(0x0300) + parameter(0x5a, prefix(1) + user_writer()) + parameter(0x05, text("Square")) + parameters +
           word(1);
}

}  // namespace iop::packets
