#include "support/network/private_network.hpp"

#include <arpa/inet.h>
#include <fmt/core.h>
#include <linux/rtnetlink.h>
#include <net/if.h>
#include <net/route.h>
#include <netinet/in.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <array>
#include <cstring>
#include <fstream>
#include <string>
#include <system_error>

#include "support/process/namespaces.hpp"
#include "support/process/unique_fd.hpp"

namespace iop {

namespace {

/// The kernel calls its ends veth0 and veth1. Loopback would not do, as Cyclone by default does not multicast there.
void add_interface_pair() {
    struct {
        nlmsghdr header;
        ifinfomsg link;
        rtattr details;
        rtattr kind;
        std::array<char, 8> kind_name;
    } request{.header = {.nlmsg_len = sizeof request,
                         .nlmsg_type = RTM_NEWLINK,
                         .nlmsg_flags = NLM_F_REQUEST | NLM_F_CREATE | NLM_F_ACK},
              .details = {RTA_LENGTH(RTA_LENGTH(8)), IFLA_LINKINFO},
              .kind = {RTA_LENGTH(8), IFLA_INFO_KIND},
              .kind_name = {"veth"}};
    struct {
        nlmsghdr header;
        nlmsgerr result;
    } answer{};
    const unique_fd kernel(socket(AF_NETLINK, SOCK_RAW | SOCK_CLOEXEC, NETLINK_ROUTE));
    insist(send(kernel.get(), &request, sizeof request, 0) > 0 && recv(kernel.get(), &answer, sizeof answer, 0) > 0,
           "netlink");
    errno = -answer.result.error;
    insist(errno == 0, "adding a veth interface");
}

ifreq interface_request(std::string_view name) {
    ifreq request{};
    name.copy(request.ifr_name, IFNAMSIZ - 1);
    return request;
}

}  // namespace

void enter_private_network() {
    enter_namespaces(CLONE_NEWNET);
    add_interface_pair();
    const unique_fd handle(socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0));
    for (const auto* name : {"lo", "veth0", "veth1"}) {
        auto request = interface_request(name);
        request.ifr_flags = IFF_UP | IFF_MULTICAST;
        insist(ioctl(handle.get(), SIOCSIFFLAGS, &request) == 0, "bringing up an interface");
    }
    auto own = interface_request("veth0");
    const sockaddr_in address{.sin_family = AF_INET, .sin_addr = {inet_addr(private_address)}};
    std::memcpy(&own.ifr_addr, &address, sizeof address);
    insist(ioctl(handle.get(), SIOCSIFADDR, &own) == 0, "adding an address");

    // Without a route nothing can join a group or send to one.
    rtentry everything{};
    everything.rt_dst.sa_family = everything.rt_genmask.sa_family = AF_INET;
    everything.rt_flags = RTF_UP;
    everything.rt_dev = own.ifr_name;
    insist(ioctl(handle.get(), SIOCADDRT, &everything) == 0, "adding a route");

    // The kernel may take a second to call it running, and until then Fast DDS does not see it.
    for (int left = 300; left > 0 && ioctl(handle.get(), SIOCGIFFLAGS, &own) == 0 && (own.ifr_flags & IFF_RUNNING) == 0;
         --left)
        usleep(10'000);
}

}  // namespace iop
