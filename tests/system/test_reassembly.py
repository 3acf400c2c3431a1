"""Fragments that a network loses fill the receiving host's reassembly memory, which then drops whole datagrams."""

import pytest

from namespaces import Lab
from one_case import RESULTS, OneCase

pytestmark = pytest.mark.lab


def blobs(size, count, reliability):
    ends = f'type="Blob" history="keep_all" reliability="{reliability}"'
    return f"""<writer {ends} bytes="{size}"/><reader {ends}/>
      <steps><prime/><write count="{count}" period="20ms"/><await count="{count}" within="1s"/></steps>
      <expect><matched/><received count="{count}"/></expect>"""


@pytest.mark.parametrize("driver", ["cyclone", "fastdds"])
def test_lost_fragments_and_the_memory_that_they_fill_are_named(driver):
    lab = Lab().forward_to_built_in_broker()
    lab.client(lab.left, driver, name="a")
    lab.client(lab.right, driver, name="b")
    # Cyclone would repair these in pieces that need no fragments.
    small = blobs("4K", 10, "best_effort")
    assert OneCase(lab.testall(), small).result().outcome == "pass"

    # The input hook sees only whole datagrams. This one comes before any reassembly, also that for connection tracking.
    lab.right.run("nft", "add table ip lossy")
    lab.right.run("nft", "add chain ip lossy early { type filter hook prerouting priority -450; }")
    lab.right.run("nft", "add rule ip lossy early ip frag-off & 0x1fff != 0 numgen random mod 100 < 5 drop")
    # Otherwise the kernel may discard some of the incomplete datagrams early.
    lab.right.run("sh", "-c", "echo 0 > /proc/sys/net/ipv4/ipfrag_max_dist")
    assert "lost IP fragments" in OneCase(lab.testall(), blobs("900K", 1, "best_effort")).error()
    assert "reassembly memory" in OneCase(lab.testall(), blobs("900K", 30, "best_effort")).error()

    lab.right.run("nft", "delete table ip lossy")
    coordinator = OneCase(lab.testall(), small, "timeout=6")
    assert coordinator.error().startswith("the IP reassembly memory on the host of 'b' was full")
    report = coordinator.host_report("b")
    assert report["counted"]["reassembly_failures"] > 0
    assert report["reassembly_memory"] >= report["reassembly_limit"]
    assert "counted" not in coordinator.host_report("a")
    for name in ("junit.xml", "report.html"):
        assert "IP reassembly failures" in (RESULTS / name).read_text()
