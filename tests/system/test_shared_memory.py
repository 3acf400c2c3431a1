"""Cyclone's shared memory, through the private iceoryx daemon of its driver."""

import os
import pwd
import shutil
import signal
import tempfile
from pathlib import Path

import pytest

import junit
from namespaces import Namespace
from programs import BIN, Background, descendants, program, run, wait_until

pytestmark = pytest.mark.lab

BENCH = ["run", "--local", "--suite", "bench", "--sender", "cyclone", "--receiver", "cyclone", "KEEP_ALL=off"]
BENCH += ["--exclude", "BestEffort", "--exclude", "Discovery"]
BRIEFLY = ["DATATYPE=a16k", "duration=0.3", "warm_up=0"]


def files_of_iceoryx():
    return [*Path("/dev/shm").iterdir(), *Path("/tmp").glob("*roudi*"), *Path("/tmp").glob("iceoryx*")]


@pytest.mark.parametrize(
    ("options", "uses_udp"), [(["SHM=off"], True), (["SHM=on"], False), (["SHM=on", "LOANS=on"], False)]
)
def test_no_sample_crosses_udp(options, uses_udp, results):
    host = Namespace()
    # No other datagram is that long.
    with_samples = host.count("udp length > 8000")
    host.run(program("iop"), *BENCH, *BRIEFLY, *options)
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 2
    assert (with_samples() > 0) == uses_udp


def test_the_daemon_and_its_memory_go_with_drivers_that_are_killed():
    before = files_of_iceoryx()
    session = Background(program("iop"), *BENCH, "--test", "Latency", "SHM=on", "SLEEP_MS=10", "duration=60")
    wait_until(lambda: "kS/s" in session.output, "the first interval")
    assert len(descendants("iox-roudi")) == 1
    assert files_of_iceoryx() == before
    [client] = [pid for pid in descendants("iop-client") if descendants("iop-driver-cyc", below=pid)]
    for pid in Path(f"/proc/{client}/task/{client}/children").read_text().split():
        os.kill(int(pid), signal.SIGKILL)
    session.finishes(1)
    wait_until(lambda: not descendants(), "the daemon to end")
    assert files_of_iceoryx() == before


def test_an_ordinary_user_has_it_too():
    nobody = pwd.getpwnam("nobody")
    with tempfile.TemporaryDirectory(dir="/var/tmp") as home:
        os.chown(home, nobody.pw_uid, nobody.pw_gid)
        for folder in ("bin", "share"):
            shutil.copytree(BIN.parent / folder, Path(home, folder))
        as_nobody = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": [], "cwd": home}
        run(Path(home, "bin/iop"), *BENCH, *BRIEFLY, "SHM=on", env={"PATH": "/usr/bin", "TMPDIR": home}, **as_nobody)
        assert [each.outcome for each in junit.read(Path(home, "results"))] == ["pass"] * 2
