"""Runs the project's programs with deadlines, and keeps track of what they start."""

import ctypes
import fcntl
import json
import os
import shlex
import signal
import socket
import struct
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from fnmatch import fnmatchcase
from pathlib import Path
from xml.etree import ElementTree

import pytest

ROOT = Path(__file__).resolve().parents[2]
BIN = ROOT / "build" / "bin"
INTEROP = ROOT / "interop"
KNOWN_ISSUE_FILES = [*ROOT.glob("client/drivers/*/known-issues.xml"), *ROOT.glob("examples/*/known-issues.xml")]

PR_SET_CHILD_SUBREAPER = 36
CLONE_NEWNET = 0x40000000
SIOCSIFFLAGS = 0x8914
IFF_UP = 1


def need(present, what):
    """Skips the test without `what`, except in CI, where that would hide it."""
    if not present:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(f"needs {what}")


def program(name):
    need((BIN / name).exists(), f"{BIN / name} to be built")
    return BIN / name


def fastdds_major():
    """The major version of the library in the Fast DDS driver."""
    hello = json.loads(run(program("iop-driver-fastdds")).stdout)
    return int(hello["version"].partition(".")[0])


def _shows_with(failure, options, fastdds_version):
    """Whether a <failure> is of the case and pair of those options, in a build with that Fast DDS."""
    words = options.split()
    named = dict(zip(words[::2], words[1::2], strict=False))
    for end in ("sender", "receiver"):
        library, _, versions = failure.get(end, "").partition(" ")
        lowest, _, highest = versions.partition("..")
        is_in_range = not versions or lowest <= fastdds_version <= (highest or lowest)
        if library and (library != named.get(f"--{end}") or (library == "fastdds" and not is_in_range)):
            return False
    cases = [each.strip() for each in failure.get("cases").split(",")]
    is_of_suite = failure.get("suite") in ("*", named.get("--suite", "own-types"))
    return is_of_suite and any(fnmatchcase(named.get("--test", ""), each) for each in cases)


def documented_findings(first_option):
    """Each known issue whose options start so, Debian's versions of Fast DDS with which they show it, and those."""
    found = []
    for issue in (each for file in KNOWN_ISSUE_FILES for each in ElementTree.parse(file).iter("issue")):
        options = issue.get("shown_by")
        failures = issue.findall("failure")
        is_certain = [each for each in failures if each.get("suite") == "own-types" or not each.get("intermittent")]
        versions = [one for one in ("2.9", "3.1") if any(_shows_with(each, options, one) for each in is_certain)]
        if options.startswith(first_option):
            found.append((issue.get("id"), ", ".join(versions), options))
    return found


def fake_driver(*arguments):
    """A value for --driver-command."""
    return shlex.join([sys.executable, str(Path(__file__).with_name("fake_driver.py")), *map(str, arguments)])


def wait_until(condition, what, timeout=20):
    deadline = time.monotonic() + timeout
    while not (value := condition()):
        assert time.monotonic() < deadline, f"waited {timeout} s for {what}"
        time.sleep(0.02)
    return value


def run(*command, expect=0, timeout=60, **options):
    """Waits for the end of the output too, so it notices a background process that holds on to the pipes.
    `expect=None` takes any status."""
    result = subprocess.run(
        [str(word) for word in command],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        errors="replace",
        timeout=timeout,
        **options,
    )
    status = result.returncode
    assert expect in (status, None), f"{result.args} exited {status}:\n{result.stdout}\n{result.stderr}"
    return result


class Background:
    """A running program. `output` holds both of its streams."""

    def __init__(self, *command, **options):
        self._capture = tempfile.TemporaryFile("a+b")  # noqa: SIM115 - it lives as long as this object
        self.process = subprocess.Popen(
            [str(word) for word in command],
            stdin=subprocess.DEVNULL,
            stdout=self._capture,
            stderr=self._capture,
            **options,
        )

    @property
    def output(self):
        return os.pread(self._capture.fileno(), 1 << 24, 0).decode(errors="replace")

    @property
    def running(self):
        return self.process.poll() is None

    def ready(self):
        """Waits for the line `ready KEY=VALUE`, and returns the value."""

        def value():
            was_running = self.running
            for line in self.output.split("\n")[:-1]:
                if line.startswith("ready "):
                    return line.partition("=")[2]
            assert was_running, f"{self.process.args} ended before it was ready:\n{self.output}"
            return None

        return wait_until(value, f"{self.process.args} to be ready")

    def finishes(self, expect=0, timeout=60):
        status = self.process.wait(timeout)
        assert status == expect, f"{self.process.args} exited {status}:\n{self.output}"


def adopt_orphans():
    """Makes this process the parent of orphans below it, so that `descendants` also finds daemons and leftovers."""
    assert ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) == 0


def leave_the_network():
    """Gives this process, and all that it starts, a loopback of their own and no other interface."""
    assert ctypes.CDLL(None).unshare(CLONE_NEWNET) == 0, "tests run side by side only in network namespaces"
    with socket.socket() as handle:
        fcntl.ioctl(handle, SIOCSIFFLAGS, struct.pack("16sH22x", b"lo", IFF_UP))


# Processes that several tests share. `descendants` overlooks them and theirs, so the end of a test leaves them alive.
spared = set()


def descendants(name_prefix="", below=None):
    """The pid and name of each live process below this one. The kernel cuts names to 15 characters."""
    children = {}
    for entry in filter(str.isdigit, os.listdir("/proc")):
        with suppress(OSError):
            head, _, tail = Path("/proc", entry, "stat").read_text(errors="replace").rpartition(") ")
            state, parent = tail.split()[:2]
            children.setdefault(int(parent), []).append((int(entry), head.partition(" (")[2], state))
    found = {}
    parents = [below or os.getpid()]
    while parents:
        for pid, name, state in children.get(parents.pop(), []):
            if pid in spared:
                continue
            parents.append(pid)
            if state != "Z" and name.startswith(name_prefix):
                found[pid] = name
    return found


def end_descendants():
    def all_gone():
        remaining = descendants()
        for pid in remaining:
            with suppress(ProcessLookupError):
                os.kill(pid, signal.SIGKILL)
        return not remaining

    wait_until(all_gone, "the processes of this test to end")
    with suppress(ChildProcessError):
        while os.waitpid(-1, os.WNOHANG)[0]:
            pass
