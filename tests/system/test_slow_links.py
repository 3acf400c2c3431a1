"""The run must not flood a slow link and then blame the libraries."""

import pytest

import golden
from namespaces import Lab
from programs import run

pytestmark = pytest.mark.lab


def lab_with_links_of(rate):
    lab = Lab().forward_to_built_in_broker()
    # Otherwise the switch would reassemble datagrams, as no real one does.
    lab.hub.run("sysctl", "--ignore", "net.bridge.bridge-nf-call-iptables=0")
    for host, driver in ((lab.left, "cyclone"), (lab.right, "fastdds")):
        shaping = ["tbf", "rate", rate, "burst", "32kb", "limit", "512kb"]
        host.run("tc", "qdisc", "add", "dev", "lab0", "root", *shaping)
        lab.client(host, driver)
    return lab


@pytest.mark.parametrize("rate", ["100mbit", pytest.param("10mbit", marks=pytest.mark.full)])
def test_delivery_has_the_outcomes_of_loopback_at(rate, results):
    ended = run(*lab_with_links_of(rate).testall("--suite", "delivery", "--expect", 2), timeout=1500, expect=None)
    golden.check(results, 4, ["delivery"])
    assert ended.returncode == 0, ended.stdout
