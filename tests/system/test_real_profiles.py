"""Profiles from real robots, which are no part of the project. They may multicast, so DDS runs only in namespaces."""

from pathlib import Path

import pytest

import junit
from namespaces import Lab
from programs import ROOT, run

PROFILES = ROOT.parent / "shared" / "inputs" / "profiles"
ONE_CASE = ["--suite", "shapes", "--test", "Test_Reliability_3", "--discovery", "multicast", "timeout=12"]
PASS = None

pytestmark = [pytest.mark.lab, pytest.mark.skipif(not PROFILES.exists(), reason="needs ../shared/inputs/profiles")]


def kernel_grants(megabytes):
    return int(Path("/proc/sys/net/core/rmem_max").read_text()) >= megabytes << 20


def on_loopback_with_a_buffer_of(megabytes):
    return (PASS, "allows only loopback") if kernel_grants(megabytes) else ("socket receive buffer",) * 2


# What the reason must say with another client on the same profile and host, and with a tuned one on another host.
EXPECTED = {
    "cyclone/apex_shm": ("SubQueueCapacity: unknown element",) * 2,
    "cyclone/autoware": on_loopback_with_a_buffer_of(10),
    "cyclone/dobot_placeholder": ("it configures only domain 0",) * 2,
    "cyclone/husarion_loopback": on_loopback_with_a_buffer_of(16),
    "cyclone/kist_g1_domain1": ("it configures only domain 1",) * 2,
    "cyclone/turtlebot4_wlan0": ("wlan0: does not match an available interface",) * 2,
    "fastdds/canlab_large_shm": (PASS, PASS),
    "fastdds/create3_unicast": ("Duplicated element found in 'udpv4LocatorType'",) * 2,
    "fastdds/husarion_loopback": (PASS, "allows only loopback"),
    "fastdds/husarion_shm_only": (PASS, "allows only shared memory"),
    "fastdds/irobot_zero_copy": (PASS, PASS),
    "fastdds/isaac_sim_udp": (PASS, PASS),
    "fastdds/turtlebot4_create3": (PASS, PASS),
    "fastdds/turtlebot4_super_client": ("discovery server at 10.42.0.1:11811",) * 2,
    "fastdds/vulcanexus_ownership": ("it has no default profile",) * 2,
}


def lab_with(profile):
    lab = Lab().forward_to_built_in_broker()
    for host in (lab.left, lab.right):
        host.run("ip", "route", "add", "default", "dev", "lab0")
    lab.client(lab.left, profile.partition("/")[0], "--profile", PROFILES / f"{profile}.xml", name="own")
    return lab


@pytest.mark.parametrize("profile", EXPECTED)
def test_a_profile_is_tested_or_the_true_reason_is_named(profile, results):
    lab = lab_with(profile)
    lab.client(lab.right, "cyclone", name="peer")
    command = lab.testall(*ONE_CASE, "--sender", "own", "--require", "own,peer")
    said = run(*command, expect=1 if any(EXPECTED[profile]) else 0).stdout
    found = {each.pair: each for each in junit.read(results)}
    for pair, cause in zip(("own--own", "own--peer"), EXPECTED[profile], strict=True):
        assert found[pair].outcome == ("error" if cause else "pass"), said
        if cause:
            assert cause in found[pair].reason
            assert cause in " ".join(said.split())
            assert not any(each in found[pair].reason for each in ("firewall", "\ufffd"))


def test_a_profile_for_one_domain_applies_on_that_domain(results):
    lab = lab_with("cyclone/dobot_placeholder")
    run(*lab.testall(*ONE_CASE, "--require", "own", "--domains", 0), expect=1)
    [found] = junit.read(results)
    assert "<USER_PORT_INTERFACE>: does not match an available interface" in found.reason
