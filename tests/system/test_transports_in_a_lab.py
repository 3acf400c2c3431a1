"""IPv6, a second interface, transports and security across hosts, each of them a network namespace."""

import json

import pytest

import junit
from namespaces import Lab
from programs import INTEROP, Background, program, run

pytestmark = pytest.mark.lab

ONE_CASE = ["--suite", "shapes", "--test", "Test_Domain_0", "--expect", 2]


def recorded(results, line_type):
    lines = map(json.loads, (results / "run.jsonl").read_text().splitlines())
    return [line for line in lines if line["type"] == line_type]


def add_ipv6(lab):
    for number, host in enumerate(lab.hosts, 1):
        host.run("ip", "address", "add", f"2001:db8::{number}/64", "dev", "lab0", "nodad")


def add_container_bridge(host):
    """Every such host has the same address on it, and it leads nowhere."""
    host.run("ip", "link", "add", "docker0", "type", "veth", "peer", "name", "container")
    host.run("ip", "address", "add", "172.17.0.1/16", "dev", "docker0")
    for each in ("docker0", "container"):
        host.bring_up(each)
    host.wait_for_link("docker0")


def test_a_lab_with_ipv6_alone(results):
    lab = Lab()
    add_ipv6(lab)
    for host in lab.hosts:
        host.run("ip", "-4", "address", "flush", "dev", "lab0")
    login = ["username=lab", "password=secret-of-the-lab"]
    lab.hub.run(INTEROP / "rabbitmq/broker/start", "--listen", "2001:db8::1", *login, timeout=70)
    lab.options = ["-b", "[2001:db8::1]", *login]
    lab.client(lab.left, "cyclone")
    lab.client(lab.right, "fastdds")
    lab.hub.run(INTEROP / "testall", "-b", "2001:db8::1", *login, *ONE_CASE, "--suite", "qpid", "--test", "TC2*")
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 8
    assert {each["address"] for each in recorded(results, "client")} == {"2001:db8::2", "2001:db8::3"}
    assert {each["method"] for each in recorded(results, "clock")} == {"udp"}


def test_the_built_in_broker_listens_on_ipv6_loopback(results):
    lab = Lab()
    port = Background(*lab.hub.prefix, program("iop-broker"), "--listen", "::1", "-p", 0).ready()
    for driver in ("cyclone", "fastdds"):
        Background(*lab.hub.prefix, program("iop-client"), "-b", "::1", "-p", port, "--driver", driver).ready()
    lab.hub.run(INTEROP / "testall", "-b", "::1", "-p", port, *ONE_CASE)
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 4


@pytest.mark.parametrize("driver", ["cyclone", "fastdds"])
def test_transports_and_security_work_between_hosts_with_a_container_bridge(results, driver):
    lab = Lab().forward_to_built_in_broker()
    add_ipv6(lab)
    for name, host in (("left", lab.left), ("right", lab.right)):
        add_container_bridge(host)
        lab.client(host, driver, name=name)
    over_ipv6, over_tcp = (
        lab.left.count(match)
        for match in ("ip6 daddr 2001:db8::3 meta l4proto udp", f"ip daddr {lab.right.address} meta l4proto tcp")
    )
    cases = [
        "--suite",
        "transports",
        "--suite",
        "security",
        *(f"--test={each}" for each in ("IPv6", "TCP", "SharedMemory", "Server_Introduces", "Handshake_EC_*")),
    ]
    run(*lab.testall(*cases, "--sender", "left", "--receiver", "right", "--expect", 2), timeout=120)
    unsupported = {each.case for each in junit.read(results) if each.outcome != "pass"}
    assert unsupported == {"SharedMemory_OneLibrary", *["Server_Introduces"] * (driver == "cyclone")}
    assert min(over_ipv6(), over_tcp()) > 0


def test_a_client_on_the_container_bridge_is_named(results):
    lab = Lab().forward_to_built_in_broker()
    for host in (lab.left, lab.right):
        add_container_bridge(host)
    lab.client(lab.left, "cyclone", "--interface", "docker0")
    lab.client(lab.right, "fastdds")
    run(*lab.testall(*ONE_CASE, "--sender", "cyclone", "--receiver", "fastdds", "timeout=9"), expect=1)
    [found] = junit.read(results)
    assert found.outcome == "error"
    assert all(text in found.reason for text in ("172.17.0.1", "start the clients with --interface"))


@pytest.mark.parametrize("driver", ["cyclone", "fastdds"])
def test_the_vendors_defaults_beside_a_container_bridge_work_or_are_named(results, driver):
    lab = Lab().forward_to_built_in_broker()
    for name, host in (("left", lab.left), ("right", lab.right)):
        add_container_bridge(host)
        lab.client(host, driver, "--vendor-defaults", name=name)
    pair = ["--sender", "left", "--receiver", "right", "--discovery", "multicast", "timeout=12"]
    run(*lab.testall(*ONE_CASE, *pair), expect=None)
    [found] = junit.read(results)
    assert (found.outcome, found.reason) == ("pass", "")
