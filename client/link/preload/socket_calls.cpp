// The C library's calls that DDS libraries send and receive with. A preloaded library's come first.
#include <dlfcn.h>

#include <cstring>
#include <span>

#include "client/link/preload/process_link.hpp"

#define IOP_NEXT(name) static const auto next = reinterpret_cast<decltype(&(name))>(dlsym(RTLD_NEXT, #name))

namespace {

using iop::process_link;

/// The client takes this for the sign that the link has got in.
[[gnu::constructor]] void attach() { process_link::get(); }

std::string gathered(const msghdr& message, std::size_t most) {
    std::string bytes;
    for (const auto& part : std::span(message.msg_iov, message.msg_iovlen))
        bytes.append(static_cast<const char*>(part.iov_base), std::min(part.iov_len, most - bytes.size()));
    return bytes;
}

/// What an outage swallows becomes one zero byte, which is no RTPS message. To read on instead could block a thread
/// that serves several sockets.
ssize_t filtered(int socket, const msghdr& message, ssize_t size, int flags) {
    if (size <= 0 || (flags & MSG_PEEK) != 0 ||
        !process_link::takes(socket, gathered(message, std::min<ssize_t>(size, 4))))
        return size;
    const auto* from =
        message.msg_namelen < sizeof(sockaddr_in) ? nullptr : static_cast<const sockaddr*>(message.msg_name);
    if (process_link::get()->receive(socket, gathered(message, size), from)) return size;
    std::memset(message.msg_iov->iov_base, 0, std::min<std::size_t>(message.msg_iov->iov_len, 1));
    return 1;
}

}  // namespace

extern "C" {

ssize_t sendto(int socket, const void* data, size_t size, int flags, const sockaddr* to, socklen_t to_size) {
    IOP_NEXT(sendto);
    const auto send_now = [&] { return next(socket, data, size, flags, to, to_size); };
    const std::string_view bytes(static_cast<const char*>(data), size);
    if (process_link::takes(socket, bytes)) return process_link::get()->send(socket, bytes, to, to_size, send_now);
    process_link::watch(socket, bytes, [&] { return std::string(bytes); });
    return send_now();
}

ssize_t send(int socket, const void* data, size_t size, int flags) {
    return sendto(socket, data, size, flags, nullptr, 0);
}

ssize_t sendmsg(int socket, const msghdr* message, int flags) {
    IOP_NEXT(sendmsg);
    const auto send_now = [&] { return next(socket, message, flags); };
    if (const auto start = gathered(*message, 4); !process_link::takes(socket, start)) {
        process_link::watch(socket, start, [&] { return gathered(*message, SIZE_MAX); });
        return send_now();
    }
    return process_link::get()->send(socket, gathered(*message, SIZE_MAX),
                                     static_cast<const sockaddr*>(message->msg_name), message->msg_namelen, send_now);
}

int sendmmsg(int socket, mmsghdr* messages, unsigned count, int flags) {
    int sent = 0;
    for (auto& each : std::span(messages, count)) {
        const auto size = sendmsg(socket, &each.msg_hdr, flags);
        if (size < 0) return sent > 0 ? sent : -1;
        each.msg_len = static_cast<unsigned>(size);
        ++sent;
    }
    return sent;
}

ssize_t recvfrom(int socket, void* data, size_t room, int flags, sockaddr* from, socklen_t* from_size) {
    IOP_NEXT(recvfrom);
    const auto size = next(socket, data, room, flags, from, from_size);
    iovec whole{data, room};
    return filtered(
        socket, {.msg_name = from, .msg_namelen = from == nullptr ? 0 : *from_size, .msg_iov = &whole, .msg_iovlen = 1},
        size, flags);
}

ssize_t recv(int socket, void* data, size_t room, int flags) {
    return recvfrom(socket, data, room, flags, nullptr, nullptr);
}

ssize_t recvmsg(int socket, msghdr* message, int flags) {
    IOP_NEXT(recvmsg);
    const auto size = next(socket, message, flags);
    return filtered(socket, *message, size, flags);
}
}
