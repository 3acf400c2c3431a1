"""A driver that is ended from outside, or that its host refuses something, does not cost its library a verdict."""

import os
import resource
import shlex
import shutil
import signal
import time
from contextlib import suppress
from pathlib import Path

import pytest

from one_case import PLAIN, OneCase, stream
from programs import Background, descendants, need, program

DRIVERS = ["cyclone", "fastdds"]
# Threads are counted for each user, so this one must own no other process.
LONELY_USER = 50_000 + os.getpid() % 10_000


def wrapped_client(broker, driver, *wrapper):
    """Starts the client `b` under a command."""
    program(f"iop-driver-{driver}")
    client = Background(*wrapper, program("iop-client"), *broker.options, "--driver", driver, "--name", "b")
    client.ready()
    return client


def signal_the_reader(broker, name):
    broker.dds_client("cyclone", name="a")
    client = broker.dds_client("cyclone", name="b").process.pid
    coordinator = OneCase.on(broker, stream(10)).under_way()
    time.sleep(0.3)
    for pid in descendants(below=client):
        with suppress(ProcessLookupError):
            resource.prlimit(pid, resource.RLIMIT_CORE, (0, 0))
            os.kill(pid, signal.Signals[name])
    return coordinator


@pytest.mark.parametrize("name", ["SIGTERM", "SIGKILL", "SIGINT"])
def test_a_driver_that_is_ended_from_outside_gives_an_error(broker, name):
    assert signal_the_reader(broker, name).error().startswith(f"a driver of 'b' was ended from outside, by {name}")


def test_a_driver_that_aborts_still_fails(broker):
    found = signal_the_reader(broker, "SIGABRT").result()
    assert found.outcome == "fail"
    assert "SIGABRT" in found.reason


def limited_driver(broker, driver, limit):
    broker.dds_client("cyclone", name="a")
    command = shlex.join(["prlimit", "--core=0", limit, str(program(f"iop-driver-{driver}"))])
    broker.client("b", "--driver-command", command)


@pytest.mark.parametrize("driver", DRIVERS)
def test_a_lack_of_descriptors_is_named(broker, driver):
    limited_driver(broker, driver, "--nofile=7")
    reason = OneCase.on(broker, PLAIN, "timeout=6").error()
    assert "the host of 'b' ran out of file descriptors" in reason
    assert "ulimit -n 7" in reason


@pytest.mark.parametrize("driver", DRIVERS)
def test_a_lack_of_address_space_is_named(broker, driver):
    limited_driver(broker, driver, f"--as={48 << 20}")
    reason = OneCase.on(broker, PLAIN, "timeout=6").error()
    assert "the host of 'b' ran out of memory" in reason
    assert f"ulimit -v {48 << 10}" in reason


@pytest.mark.lab
@pytest.mark.parametrize("driver", DRIVERS)
def test_a_lack_of_threads_is_named(broker, driver):
    need(os.geteuid() == 0 and shutil.which("setpriv"), "root and setpriv")
    broker.dds_client("cyclone", name="a")
    # No limit on processes binds root. The capability lets the user into the test's folders.
    as_user = ["setpriv", f"--reuid={LONELY_USER}", "--inh-caps=+dac_override", "--ambient-caps=+dac_override"]
    wrapped_client(broker, driver, *as_user, "prlimit", "--core=0", "--nproc=20")
    # The path check fits under the limit, and six readers in processes of their own do not.
    readers = "".join(f'<reader id="r{each}" process="p{each}"/>' for each in range(6))
    reason = OneCase.on(broker, f"<writer/>{readers}<expect><matched/><received/></expect>").error()
    assert reason.startswith("the host of 'b' ran out of threads and processes")
    assert "ulimit -u 20" in reason


def client_with_own_mount(broker, folder):
    """Returns that small folder as the client sees it. Nobody else does."""
    need(os.geteuid() == 0, "root")
    broker.dds_client("fastdds", name="a")
    script = f'mount -t tmpfs -o size=2m none {shlex.quote(str(folder))} && exec "$@"'
    client = wrapped_client(broker, "fastdds", "unshare", "--mount", "sh", "-c", script, "sh")
    return client.process.pid, Path(f"/proc/{client.process.pid}/root{folder}")


def fill(folder):
    with pytest.raises(OSError, match="No space left"):
        (folder / "filler").write_bytes(bytes(3 << 20))


STORED = '<writer durability="transient"/><reader durability="transient"/><expect><matched/><received/></expect>'


@pytest.mark.lab
def test_a_full_tmpdir_is_named_where_it_matters(broker, temporary):
    _, folder = client_with_own_mount(broker, temporary)
    assert OneCase.on(broker, STORED).result().outcome == "pass"
    fill(folder)
    assert f"{temporary} is full" in OneCase.on(broker, STORED).error()
    assert OneCase.on(broker, PLAIN).result().outcome == "pass"


@pytest.mark.lab
def test_an_unwritable_tmpdir_is_named(broker, temporary):
    pid, _ = client_with_own_mount(broker, temporary)
    Background("nsenter", "--mount", "--target", pid, "mount", "-o", "remount,ro", temporary).finishes()
    reason = OneCase.on(broker, STORED).error()
    assert f"cannot make a folder in {temporary}" in reason
    assert "Read-only file system" in reason
