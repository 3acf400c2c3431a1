"""Runs across hosts, each of them a network namespace."""

import json
import os
import re
import shutil

import pytest

import junit
from namespaces import Lab, Namespace
from programs import INTEROP, Background, need, program, run

pytestmark = pytest.mark.lab

MULTICAST = "ip daddr 224.0.0.0/4"
ONE_CASE = ["--suite", "shapes", "--test", "Test_Domain_0"]
# A wait gets a sixth of the timeout, and the path check of a blocked pair waits in vain.
SOON = "timeout=9"
ACROSS = {"cyclone--fastdds", "fastdds--cyclone"}


@pytest.fixture
def lab():
    return Lab().forward_to_built_in_broker()


def recorded(results, line_type):
    lines = map(json.loads, (results / "run.jsonl").read_text().splitlines())
    return [line for line in lines if line["type"] == line_type]


def reasons_across(results):
    """Asserts that each client passed with itself, and returns the errors between the two."""
    junit.validate(results)
    found = junit.read(results)
    assert {each.pair: each.outcome for each in found} == {
        pair: "error" if pair in ACROSS else "pass" for pair in junit.PAIRS
    }
    return [each.reason for each in found if each.pair in ACROSS]


def test_three_hosts_without_multicast_give_the_outcomes_of_a_local_run(local_shapes, results, tmp_path):
    lab = Lab()
    multicasts = [host.count(MULTICAST) for host in lab.hosts]
    for host in lab.hosts:
        host.drop(MULTICAST)
    login = ["username=lab", "password=secret-of-the-lab"]
    lab.hub.run(INTEROP / "rabbitmq/broker/start", "--listen", lab.hub.address, *login, timeout=70)
    for name, host in (("left", lab.left), ("right", lab.right)):
        # A host of its own also has a name and a state folder of its own.
        named = ["unshare", "--uts", "sh", "-c", 'hostname "$0" && exec "$@"', name]
        state = {**os.environ, "IOP_STATE_DIR": str(tmp_path / name)}
        host.run(*named, INTEROP / "startall", *lab.options, *login, env=state)
    lab.hub.run(
        INTEROP / "testall", *lab.options, *login, "--suite", "qpid", "--suite", "shapes", "--expect", 4, timeout=400
    )
    junit.validate(results)
    lab.hub.run(*local_shapes, "--suite", "qpid", "-o", "local", timeout=200)

    local = {(each.suite, each.pair, each.case): each.outcome for each in junit.read(tmp_path / "local")}
    found = junit.read(results)
    assert len(found) == 4 * len(local) > 4 * 188
    for each in found:
        libraries = each.pair.replace("-left", "").replace("-right", "")
        assert each.outcome == local[each.suite, libraries, each.case], each
    assert {each["address"] for each in recorded(results, "client")} == {lab.left.address, lab.right.address}
    assert [count() for count in multicasts] == [0, 0, 0]


def test_multicast_discovery_works_between_hosts_when_asked_for(lab, results):
    for name, host in (("left", lab.left), ("right", lab.right)):
        for driver in ("cyclone", "fastdds"):
            lab.client(host, driver, name=f"{driver}-{name}")
    announcements = [host.count("ip daddr 239.255.0.1 meta l4proto udp") for host in (lab.left, lab.right)]
    run(*lab.testall(*ONE_CASE, "--expect", 4, "--discovery", "multicast"))
    assert list(junit.outcomes(results).values()) == ["pass"] * 16
    assert all(count() > 0 for count in announcements)


@pytest.mark.parametrize("driver", ["cyclone", "fastdds"])
def test_multicast_discovery_does_not_fall_back_to_unicast(lab, results, driver):
    for name, host in (("left", lab.left), ("right", lab.right)):
        host.drop(MULTICAST)
        lab.client(host, driver, name=name)
    pair = ["--sender", "left", "--receiver", "right"]
    run(*lab.testall(*ONE_CASE, *pair, "--expect", 2, "--discovery", "multicast", SOON), expect=1)
    [found] = junit.read(results)
    assert found.outcome == "error"
    assert "neither discovered the other" in found.reason
    assert "239.255.0.1" in found.reason


def test_the_path_check_names_a_firewall(lab, results):
    lab.right.drop(f"ip saddr {lab.left.address} meta l4proto udp")
    lab.client(lab.left, "cyclone")
    lab.client(lab.right, "fastdds")
    run(*lab.testall(*ONE_CASE, "--expect", 2, SOON), expect=1)
    for reason in reasons_across(results):
        assert all(text in reason for text in ("firewall", "UDP", lab.left.address, lab.right.address)), reason


@pytest.mark.parametrize(("local", "remote"), [("cyclone", "fastdds"), ("fastdds", "cyclone")])
def test_the_path_check_names_a_client_on_loopback_and_its_cure_works(lab, results, local, remote):
    lab.client(lab.hub, local)
    lab.client(lab.left, remote)
    run(*lab.testall(*ONE_CASE, "--expect", 2, SOON), expect=1)
    for reason in reasons_across(results):
        assert f"'{local}' reached the broker through loopback" in reason
        assert "--interface" in reason

    lab.client(lab.hub, local, "--interface", "lab0")
    lab.client(lab.left, remote)
    run(*lab.testall(*ONE_CASE, "--expect", 2))
    assert list(junit.outcomes(results).values()) == ["pass"] * 4


def test_interface_moves_dds_to_another_network(lab, results):
    lab.left.connect("198.51.100.2", lab.right, "198.51.100.3", "data0")
    strays = [host.count("oifname lab0 udp dport 61150-65535") for host in (lab.left, lab.right)]
    lab.client(lab.left, "cyclone", "--interface", "data0")
    lab.client(lab.right, "fastdds", "--interface", "198.51.100.3")
    run(*lab.testall(*ONE_CASE, "--expect", 2))
    assert list(junit.outcomes(results).values()) == ["pass"] * 4
    assert {each["address"] for each in recorded(results, "client")} == {"198.51.100.2", "198.51.100.3"}
    assert [count() for count in strays] == [0, 0]


@pytest.mark.parametrize("discovery", ["unicast", "multicast"])
def test_a_local_run_uses_the_interface_that_it_is_given(local_shapes, results, discovery):
    host = Namespace()
    host.connect("192.0.2.2", Namespace(), "192.0.2.1")
    multicasts = host.count(MULTICAST)
    host.run(*local_shapes, "--test", "Test_Domain_0", "--interface", "lab0", "--discovery", discovery)
    assert list(junit.outcomes(results).values()) == ["pass"] * 4
    assert {each["address"] for each in recorded(results, "client")} == {"192.0.2.2"}
    assert (multicasts() > 0) == (discovery == "multicast")


@pytest.mark.parametrize(("option", "first", "last"), [([], 215, 231), (["--domains", "40-41"], 40, 41)])
def test_literal_domains_move_into_the_range_whose_ports_are_all_that_dds_needs(lab, results, option, first, last):
    ports = f"{7400 + 250 * first}-{7400 + 250 * last + 249}"
    for host, driver in ((lab.left, "cyclone"), (lab.right, "fastdds")):
        host.drop(f"iifname lab0 udp dport != {ports}")
        lab.client(host, driver)
    run(*lab.testall("--suite", "shapes", "--test", "Test_Domain_*", "--expect", 2, *option))
    assert list(junit.outcomes(results).values()) == ["pass"] * 12


@pytest.mark.parametrize("driver", ["cyclone", "fastdds"])
def test_a_foreign_participant_draws_a_warning(local_shapes, results, driver):
    need(shutil.which("ddsperf"), "ddsperf, from cyclonedds-tools")
    host = Namespace()
    command = [*local_shapes, "--test", "Test_Deadline_3", "--sender", driver, "--receiver", driver, "--domains"]
    settings = """<General><Interfaces><NetworkInterface address="127.0.0.1"/></Interfaces>
        <AllowMulticast>false</AllowMulticast></General>
        <Discovery><ParticipantIndex>auto</ParticipantIndex><Peers><Peer address="127.0.0.1"/></Peers></Discovery>"""
    Background(*host.prefix, "ddsperf", "-i", 7, "-D", 60, "pong", env={**os.environ, "CYCLONEDDS_URI": settings})

    assert "not ours" in host.run(*command, "7-7").stdout
    [warning] = recorded(results, "warning")
    assert "domain 7" in warning["text"]
    assert "--domains" in warning["text"]
    assert list(junit.outcomes(results).values()) == ["pass"]

    host.run(*command, "8-8")
    assert not recorded(results, "warning")


def test_an_interface_without_a_link_is_refused(local_shapes):
    host, other = Namespace(), Namespace()
    host.run("ip", "link", "add", "lab0", "type", "veth", "peer", "name", "lab0", "netns", other.pid)
    host.bring_up("lab0", "192.0.2.2")
    assert "with a link" in host.run(*local_shapes, "--interface", "lab0", expect=2).stderr


def test_pairs_of_libraries_cross_between_hosts_and_pairs_of_hosts_check_each_path(lab, results):
    for name, host in (("left", lab.left), ("right", lab.right)):
        for driver in ("cyclone", "fastdds"):
            lab.client(host, driver, name=f"{driver}-{name}")
    run(*lab.testall(*ONE_CASE, "--expect", 4, "--pairs", "libraries", "--keep-clients"))
    assert list(junit.outcomes(results).values()) == ["pass"] * 4
    for each in recorded(results, "result"):
        assert each["sender"].partition("-")[2] != each["receiver"].partition("-")[2]

    run(*lab.testall("--expect", 4, "--pairs", "hosts"))
    found = junit.read(results)
    assert [each.outcome for each in found] == ["pass"] * 6
    assert {each.pair for each in found} == {"fastdds-left--fastdds-right", "fastdds-right--fastdds-left"}


def test_a_search_runs_between_hosts(lab, results):
    lab.client(lab.left, "cyclone", name="left")
    lab.client(lab.right, "cyclone", name="right")
    pair = ["--expect", 2, "--sender", "left", "--receiver", "right"]
    command = [*lab.hub.prefix, program("iop"), "explore", "-b", "127.0.0.1", *pair]
    ended = run(*command, "--cases", 100, "--seed", 1, timeout=200, expect=None)
    assert int(re.search(r"^Seed 1: (\d+) cases judged", ended.stdout, re.MULTILINE)[1]) >= 80
    assert "error" not in {each.outcome for each in junit.read(results)}


def test_a_load_checks_the_paths_that_it_uses(lab, results):
    lab.client(lab.left, "cyclone")
    lab.client(lab.right, "fastdds")
    lab.right.drop("meta l4proto udp")
    run(*lab.testall("--suite", "load", "--expect", 2, SOON), expect=1)
    [found] = junit.read(results)
    assert found.outcome == "error"
    assert "'cyclone' and 'fastdds' cannot reach each other" in found.reason
