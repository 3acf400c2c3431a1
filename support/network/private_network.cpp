#include "support/network/private_network.hpp"

#include <arpa/inet.h>
#include <net/if.h>
#include <net/route.h>
#include <netinet/in.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cstring>
#include <fstream>
#include <string>
#include <system_error>

#include "support/process/unique_fd.hpp"

namespace iop {

void enter_private_network() {
    const auto insist = [](bool succeeded, const char* what) {
        if (!succeeded) throw std::system_error(errno, std::generic_category(), what);
    };
    if (unshare(CLONE_NEWNET) != 0) {
        const auto user = std::to_string(getuid());
        const auto group = std::to_string(getgid());
        insist(unshare(CLONE_NEWUSER | CLONE_NEWNET) == 0, "unshare");
        for (const auto& [file, line] : {std::pair<std::string, std::string>("setgroups", "deny"),
                                         {"uid_map", user + " " + user + " 1"},
                                         {"gid_map", group + " " + group + " 1"}})
            insist(static_cast<bool>(std::ofstream("/proc/self/" + file) << line << std::flush), "mapping the user");
    }
    const unique_fd handle(socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0));
    ifreq loopback{};
    std::memcpy(loopback.ifr_name, "lo", sizeof "lo");
    loopback.ifr_flags = IFF_UP | IFF_MULTICAST;
    insist(ioctl(handle.get(), SIOCSIFFLAGS, &loopback) == 0, "bringing up loopback");

    auto alias = loopback;
    std::memcpy(alias.ifr_name, "lo:1", sizeof "lo:1");
    const sockaddr_in address{.sin_family = AF_INET, .sin_addr = {inet_addr(private_address)}};
    std::memcpy(&alias.ifr_addr, &address, sizeof address);
    insist(ioctl(handle.get(), SIOCSIFADDR, &alias) == 0, "adding an address");

    // Without a route nothing can join a group or send to one.
    rtentry everything{};
    everything.rt_dst.sa_family = everything.rt_genmask.sa_family = AF_INET;
    everything.rt_flags = RTF_UP;
    everything.rt_dev = loopback.ifr_name;
    insist(ioctl(handle.get(), SIOCADDRT, &everything) == 0, "adding a route");
}

}  // namespace iop
