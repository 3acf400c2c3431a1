"""Network namespaces without names: each is held by a process, and goes when the test's processes do."""

import itertools
import os
import re
import shutil
from pathlib import Path

from programs import INTEROP, Background, need, program, run, wait_until

# Ends a namespace even if the tests are killed.
LIFETIME_SECONDS = 1800

_numbers = itertools.count()


class Namespace:
    def __init__(self):
        need(os.geteuid() == 0, "root")
        for tool in ("unshare", "nsenter", "ip", "nft"):
            need(shutil.which(tool), tool)
        self.address = "127.0.0.1"
        holder = Background("unshare", "--net", "sh", "-c", f"echo ready pid=$$; exec sleep {LIFETIME_SECONDS}")
        self.pid = int(holder.ready())
        assert os.readlink(f"/proc/{self.pid}/ns/net") != os.readlink("/proc/self/ns/net")
        self.run("ip", "link", "set", "lo", "up")

    @property
    def prefix(self):
        """Put before a command, runs it in here."""
        return ["nsenter", "--net", "--target", self.pid]

    def run(self, *command, **options):
        return run(*self.prefix, *command, **options)

    def connect(self, address, other, other_address, interface="lab0"):
        """Joins two namespaces by an interface in each, which sends nothing by itself."""
        self.run("ip", "link", "add", interface, "type", "veth", "peer", "name", interface, "netns", other.pid)
        self.bring_up(interface, address)
        other.bring_up(interface, other_address)
        for side in (self, other):
            side.wait_for_link(interface)

    def wait_for_link(self, interface):
        """The kernel may take a second to call an interface running, and until then Fast DDS does not see it."""
        wait_until(lambda: "state UP" in self.run("ip", "link", "show", interface).stdout, f"a link on {interface}")

    def bring_up(self, interface, address=None):
        if Path("/proc/net/if_inet6").exists():
            self.run("ip", "link", "set", interface, "addrgenmode", "none")
        if address:
            self.address = address
            self.run("ip", "address", "add", f"{address}/24", "dev", interface)
        self.run("ip", "link", "set", interface, "up")

    def count(self, match):
        """Counts the outgoing packets that an nftables expression matches. Returns a function that reads the count."""
        name = f"counter{next(_numbers)}"
        self.run("nft", "add table inet lab")
        self.run("nft", "add chain inet lab outgoing { type filter hook output priority 0; }")
        self.run("nft", f"add counter inet lab {name}")
        self.run("nft", f"add rule inet lab outgoing {match} counter name {name}")
        return lambda: int(re.search(r"packets (\d+)", self.run("nft", f"list counter inet lab {name}").stdout)[1])

    def drop(self, match):
        """Silently drops the incoming packets that an nftables expression matches."""
        self.run("nft", "add table inet lab")
        self.run("nft", "add chain inet lab incoming { type filter hook input priority 0; }")
        self.run("nft", f"add rule inet lab incoming {match} drop")

    def packets_sent(self, interface):
        lines = Path(f"/proc/{self.pid}/net/dev").read_text().splitlines()[2:]
        counters = {name.strip(): rest.split() for name, _, rest in (line.partition(":") for line in lines)}
        return int(counters[interface][9])


class Lab:
    """Three hosts on one switch, with no way out: `hub` for the broker and the coordinator, `left` and `right`."""

    def __init__(self):
        self.hub, self.left, self.right = self.hosts = [Namespace() for _ in range(3)]
        self.options = ["-b", "192.0.2.1", "-p", 5672]
        self.hub.run("ip", "link", "add", "lab0", "type", "bridge", "mcast_snooping", 0)
        self.hub.bring_up("lab0", "192.0.2.1")
        for number, host in ((2, self.left), (3, self.right)):
            port = f"port{number}"
            self.hub.run("ip", "link", "add", port, "type", "veth", "peer", "name", "lab0", "netns", host.pid)
            self.hub.run("ip", "link", "set", port, "master", "lab0")
            self.hub.bring_up(port)
            host.bring_up("lab0", f"192.0.2.{number}")
        for host in self.hosts:
            host.wait_for_link("lab0")

    def forward_to_built_in_broker(self):
        """For tests that are not about the broker: it stays on loopback, but starts far faster than RabbitMQ."""
        Background(*self.hub.prefix, program("iop-broker"), "-p", 5672).ready()
        self.hub.run("sh", "-c", "echo 1 > /proc/sys/net/ipv4/conf/all/route_localnet")
        self.hub.run("nft", "add table ip forwarding")
        self.hub.run("nft", "add chain ip forwarding arriving { type nat hook prerouting priority -100; }")
        self.hub.run("nft", "add rule ip forwarding arriving tcp dport 5672 dnat to 127.0.0.1")
        return self

    def client(self, host, driver, *arguments, name=None):
        """Starts a client, and waits until it is attached. On the hub it reaches the broker through loopback."""
        program(f"iop-driver-{driver}")
        broker = ["-b", "127.0.0.1"] if host is self.hub else self.options
        client = Background(
            *host.prefix, program("iop-client"), *broker, "--driver", driver, "--name", name or driver, *arguments
        )
        client.ready()
        return client

    def testall(self, *arguments):
        program("iop")
        return [*self.hub.prefix, INTEROP / "testall", "-b", "127.0.0.1", *arguments]
