"""Clock sync, with a client whose clock libfaketime has moved."""

import json
import os
from pathlib import Path
from xml.etree import ElementTree

import pytest

import junit
from namespaces import Namespace
from programs import INTEROP, ROOT, Background, need, program, run

pytestmark = pytest.mark.lab

SECOND_NS = 1_000_000_000
ONE_CASE = ["--suite", "shapes", "--test", "Test_Domain_0", "--expect", 2]


def moved_by(seconds):
    """An environment in which the system clock is that far ahead."""
    libraries = sorted(Path("/usr/lib").glob("*/faketime/libfaketimeMT.so.1"))
    need(libraries, "libfaketime")
    timers = ROOT / "build" / "tests" / "libreal_timerfd.so"
    need(timers.exists(), f"{timers} to be built")
    return os.environ | {
        "LD_PRELOAD": f"{timers}:{libraries[0]}",
        "FAKETIME": f"{seconds:+d}",
        "FAKETIME_DONT_FAKE_MONOTONIC": "1",
        "FAKETIME_FORCE_MONOTONIC_FIX": "0",
    }


def run_with_moved_clock(seconds, *options, prefix=()):
    """One case on all pairs of the clients `right` and `moved`, on a loopback broker."""
    program("iop")
    program("iop-driver-cyclone")
    port = Background(*prefix, program("iop-broker"), "-p", 0).ready()
    broker = ["-b", "127.0.0.1", "-p", port]
    for name, environment in (("right", None), ("moved", moved_by(seconds))):
        command = [*prefix, program("iop-client"), *broker, "--driver", "cyclone", "--name", name]
        Background(*command, env=environment).ready()
    run(*prefix, INTEROP / "testall", *broker, *ONE_CASE, *options)


def records(results, kind):
    lines = [json.loads(line) for line in (results / "run.jsonl").read_text().splitlines()]
    return [line for line in lines if line["type"] == kind]


def check_run(results, seconds, method):
    assert list(junit.outcomes(results).values()) == ["pass"] * 4
    assert records(results, "warning") == []
    for name, true_offset in (("right", 0), ("moved", -seconds * SECOND_NS)):
        estimates = [each for each in records(results, "clock") if each["client"] == name]
        assert estimates[0]["method"] == method
        for each in estimates:
            assert abs(each["offset_ns"] - true_offset) <= each["bound_ns"] < SECOND_NS / 4

    # Observations count from the start of their case, so those of a clock that was not corrected would lie far outside.
    margin_us = 500_000
    for result in records(results, "result"):
        times = [each.get("at", 0) for each in result["observed"]["observations"]]
        assert -margin_us < min(times) <= max(times) < result["elapsed"] + margin_us


@pytest.mark.parametrize("seconds", [3, -90 * 60])
@pytest.mark.parametrize(("option", "method"), [("auto", "udp"), ("broker", "broker")])
def test_a_moved_clock_is_measured_and_corrected(results, seconds, option, method):
    run_with_moved_clock(seconds, "--clock-sync", option)
    check_run(results, seconds, method)

    suite = ElementTree.parse(results / "junit.xml").find("testsuite[@name='shapes.moved--right']")
    properties = {each.get("name"): each.get("value") for each in suite.iter("property")}
    latest = [each for each in records(results, "clock") if each["client"] == "moved"][-1]
    for field in ("offset_ns", "bound_ns", "method"):
        assert properties[f"sender.clock.{field}"] == str(latest[field])


def test_the_broker_stands_in_when_the_datagrams_are_dropped(results):
    host = Namespace()
    # The first four bytes after the UDP header, so that DDS still gets through.
    host.drop(f"meta l4proto udp @th,64,32 0x{b'IOPC'.hex()}")
    run_with_moved_clock(3, prefix=host.prefix)
    check_run(results, 3, "broker")
