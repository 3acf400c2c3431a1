"""Network namespaces without names: each is held by a process, and goes when the test's processes do."""

import os
import shutil
from pathlib import Path

from programs import Background, need, run

# Ends a namespace even if the tests are killed.
LIFETIME_SECONDS = 1800


class Namespace:
    def __init__(self):
        need(os.geteuid() == 0, "root")
        for tool in ("unshare", "nsenter", "ip", "nft"):
            need(shutil.which(tool), tool)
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

    def connect(self, address, other, other_address):
        """Joins two namespaces by an interface `lab0` in each, which sends nothing by itself."""
        self.run("ip", "link", "add", "lab0", "type", "veth", "peer", "name", "lab0", "netns", other.pid)
        for side, own_address in ((self, address), (other, other_address)):
            if Path("/proc/net/if_inet6").exists():
                side.run("ip", "link", "set", "lab0", "addrgenmode", "none")
            side.run("ip", "address", "add", f"{own_address}/24", "dev", "lab0")
            side.run("ip", "link", "set", "lab0", "up")

    def drop(self, match):
        """Silently drops the incoming packets that an nftables expression matches."""
        self.run("nft", "add table inet lab")
        self.run("nft", "add chain inet lab incoming { type filter hook input priority 0; }")
        self.run("nft", f"add rule inet lab incoming {match} drop")

    def packets_sent(self, interface):
        lines = Path(f"/proc/{self.pid}/net/dev").read_text().splitlines()[2:]
        counters = {name.strip(): rest.split() for name, _, rest in (line.partition(":") for line in lines)}
        return int(counters[interface][9])
