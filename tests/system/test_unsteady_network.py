"""The lossless cases between two hosts whose network loses, repeats and reorders packets."""

import json
import sys
from pathlib import Path

import pytest

import junit
from namespaces import Lab
from programs import Background, need, run

pytestmark = pytest.mark.lab

DRIVERS = ("cyclone", "fastdds")
LOSSLESS_CASES = 26


@pytest.mark.parametrize(("mode", "signs"), [("lossy", ["repaired"]), ("disorderly", ["delayed", "duplicated"])])
def test_nothing_is_lost_repeated_or_reordered(mode, signs, results):
    need(Path("/dev/net/tun").exists(), "TUN devices")
    lab = Lab().forward_to_built_in_broker()
    wire = Background(*lab.hub.prefix, sys.executable, Path(__file__).with_name("unsteady_wire.py"), mode)
    wire.ready()
    for number, (name, host) in enumerate((("left", lab.left), ("right", lab.right))):
        # With this MTU a datagram is one packet, so a tenth of the packets is a tenth of the datagrams.
        lab.hub.run("ip", "link", "set", f"wire{number}", "mtu", 65535, "txqueuelen", 10000, "netns", host.pid)
        host.bring_up(f"wire{number}", f"198.51.100.{number + 1}")
        for driver in DRIVERS:
            lab.client(host, driver, "--interface", f"wire{number}", name=f"{driver}-{name}")

    # A lost discovery packet costs Fast DDS a second, and several in a row may be lost.
    selection = ["--suite", "delivery", "--test", "Lossless_*", "--sender", "*-left", "--receiver", "*-right"]
    run(*lab.testall(*selection, "--expect", 4, "timeout=120"), timeout=600)
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 4 * LOSSLESS_CASES

    wire.process.terminate()
    wire.finishes(0)
    counts = json.loads(wire.output.splitlines()[-1])
    assert all(counts.get(f"{sign} {driver}", 0) > 100 for sign in signs for driver in DRIVERS), counts
