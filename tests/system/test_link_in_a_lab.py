"""The link between hosts: beside the kernel's packet filter, and inside other people's programs."""

import re
from pathlib import Path

import pytest

import junit
from namespaces import Lab
from packets import link_total, recorded
from programs import run
from test_shapemain import STAND_IN, wrapping

pytestmark = pytest.mark.lab

WRITTEN = 400
SUITE = f"""<suite name="mine" version="1">
  <defaults><writer type="Blob" history="keep_all"/><reader type="Blob" history="keep_all"/></defaults>
  <case name="reliable"><variant name="100, 4K"/><writer bytes="${{variant}}"/><reader/>
    <expect><matched/><delivered count="100"/></expect></case>
  <case name="best_effort"><writer bytes="8K" reliability="best_effort"/><reader reliability="best_effort"/>
    <steps><write count="{WRITTEN}" period="8ms"/><await count="{WRITTEN}" within="300ms" optional="true"/></steps>
    <expect><matched/><increasing count="100"/></expect></case>
</suite>"""


def lose_in_the_kernel(host, percent):
    """Before any reassembly, so that it is frames that are lost. Returns a function that reads both counts."""
    host.run("nft", "add table ip lossy")
    host.run("nft", "add chain ip lossy early { type filter hook prerouting priority -450; }")
    host.run(
        "nft",
        f"add rule ip lossy early iif lab0 ip protocol udp counter numgen random mod 100 < {percent} counter drop",
    )
    return lambda: [int(each) for each in re.findall(r"packets (\d+)", host.run("nft", "list table ip lossy").stdout)]


def test_the_link_and_the_kernel_give_the_same_outcomes_and_lose_a_like_share(results):
    lab = Lab().forward_to_built_in_broker()
    # Otherwise the switch would reassemble datagrams, as no real one does.
    lab.hub.run("sysctl", "--ignore", "net.bridge.bridge-nf-call-iptables=0")
    # The link leaves no incomplete datagrams behind, and the kernel should soon forget its own.
    lab.right.run("sysctl", "net.ipv4.ipfrag_time=1")
    lab.client(lab.left, "cyclone", name="cyclone-left")
    lab.client(lab.left, "fastdds", name="fastdds-left")
    lab.client(lab.right, "cyclone", name="cyclone-right")
    lab.client(lab.right, "fastdds", name="fastdds-right")
    Path("mine.xml").write_text(SUITE)

    def play(*options):
        selection = ["--suite=mine.xml", "--sender=*-left", "--receiver=*-right", "--expect=4", "--clock-sync=broker"]
        run(*lab.testall(*selection, "--keep-clients", "timeout=90", *options), timeout=400)
        seen = [
            one
            for each in recorded(results)
            if each["name"] == "best_effort"
            for one in each["observed"]["observations"]
        ]
        taken = sum(each.get("event", "sample") == "sample" for each in seen)
        return [(each.case, each.pair, each.outcome) for each in junit.read(results)], taken / WRITTEN / 4

    by_link, arrived_by_link = play("--network", "loss=5%")
    frames, lost = (sum(link_total(each, count) for each in recorded(results)) for count in ("frames", "lost_frames"))
    counters = [lose_in_the_kernel(host, 5) for host in (lab.left, lab.right)]
    by_kernel, arrived_by_kernel = play()
    kernel_frames, kernel_lost = map(sum, zip(*(each() for each in counters), strict=True))

    assert by_link == by_kernel
    assert [outcome for _, _, outcome in by_link] == ["pass"] * 12
    assert lost / frames == pytest.approx(kernel_lost / kernel_frames, abs=0.012)
    # A sample has six frames.
    assert [arrived_by_link, arrived_by_kernel] == pytest.approx([0.95**6] * 2, abs=0.06)


def test_a_shape_main_program_is_impaired_and_recorded(results):
    lab = Lab().forward_to_built_in_broker()
    lab.client(lab.left, "shapemain", *wrapping(STAND_IN), name="wrapped")
    lab.client(lab.right, "cyclone")
    selection = ["--suite=shapes", "--test=Test_Domain_0", "--expect=2", "--discovery=multicast"]
    run(*lab.testall(*selection, "--network=delay=10ms,duplicate=50%", "--capture-all"), timeout=200)
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 4
    for each in recorded(results):
        assert [link["delayed"] > 0 for link in each["observed"]["links"].values()] == [True, True]
        assert (results / each["captures"][0]).stat().st_size > 1000
