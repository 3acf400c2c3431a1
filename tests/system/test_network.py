"""What a local run does to the network, and without one."""

import sys

import pytest

import junit
from namespaces import Namespace

pytestmark = pytest.mark.lab

SEND_ONE_MULTICAST = "import socket; socket.socket(type=socket.SOCK_DGRAM).sendto(b'x', ('239.255.0.1', 7400))"


def test_no_case_passes_when_udp_is_dropped(local_shapes, results):
    host = Namespace()
    host.drop("meta l4proto udp")
    output = host.run(*local_shapes, expect=1, timeout=60).stdout

    found = [each for each in junit.read(results) if each.suite == "shapes"]
    assert len(found) == 188
    assert {each.outcome for each in found} <= {"error", "unsupported"}
    errors = [each for each in found if each.outcome == "error"]
    assert {each.pair for each in errors} == set(junit.PAIRS)
    assert [each for each in errors if "cannot reach each other" not in each.reason] == []
    assert "cannot reach each other" in output
    junit.validate(results)


def test_a_local_run_sends_nothing_on_another_interface(local_shapes, results):
    host, gateway = Namespace(), Namespace()
    host.connect("192.0.2.2", gateway, "192.0.2.1")
    host.run("ip", "route", "add", "default", "via", "192.0.2.1")

    host.run(*local_shapes, timeout=300)
    assert len(junit.outcomes(results)) == 188
    assert host.packets_sent("lab0") == 0

    # The control: the counter does see what a library with its default settings would send.
    host.run(sys.executable, "-c", SEND_ONE_MULTICAST)
    assert host.packets_sent("lab0") == 1
