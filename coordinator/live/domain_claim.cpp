#include "coordinator/live/domain_claim.hpp"

#include <sys/socket.h>
#include <sys/un.h>

#include <algorithm>
#include <string>

#include "support/process/unique_fd.hpp"

namespace iop {

// A name in the abstract namespace needs no file, is shared by all users, and has the same scope as UDP ports.
std::shared_ptr<void> claim_domain_on_host(int domain) {
    auto holder = std::make_shared<unique_fd>(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0));
    sockaddr_un address{.sun_family = AF_UNIX};
    std::ranges::copy("dds-interop/domain/" + std::to_string(domain), &address.sun_path[1]);
    const auto* generic = reinterpret_cast<const sockaddr*>(&address);
    // Any other error is a host without such sockets, where nobody can claim anything.
    const bool is_taken = bind(holder->get(), generic, sizeof address) != 0 && errno == EADDRINUSE;
    return is_taken ? nullptr : holder;
}

}  // namespace iop
