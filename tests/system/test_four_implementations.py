"""Fast DDS 2, Fast DDS 3, Cyclone DDS and Dust DDS in one run. Dust DDS multicasts, so all of it is in a namespace."""

import json
import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

import golden
import junit
from namespaces import Namespace
from packets import link_total, recorded
from programs import BIN, INTEROP, ROOT, Background, fastdds_major, need, program

pytestmark = pytest.mark.lab

# scripts/install-lab builds these.
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "dds-interop"
DUST_DRIVER = CACHE / "dust/release/iop-driver-dust"
DEBIAN_13 = CACHE / "debian13"
FASTDDS_3_DRIVER = "build/bin/iop-driver-fastdds"

EXAMPLE = ROOT / "examples" / "dust"
BROKER = ["-b", "127.0.0.1", "-p", 5672]

LIBRARIES = {"cyclone": "cyclone 0.10", "dust": "dust 0.15", "fastdds2": "fastdds 2.9", "fastdds3": "fastdds 3.1"}
# Half the default of a host with two cores, because Dust DDS falls behind when it is short of processor time.
JOBS = 8


def in_debian_13(driver):
    """A value for --driver-command. The driver's private folder goes with it into the root, as /tmp."""
    need((DEBIAN_13 / driver).exists(), "the Fast DDS 3 driver from scripts/install-lab")
    script = 'mount --bind . "$0/tmp" && exec chroot "$0" env -C /tmp TMPDIR=/tmp "/$1"'
    return shlex.join(["unshare", "--mount", "sh", "-c", script, str(DEBIAN_13), driver])


class Host(Namespace):
    """One host with a broker, and a network that leads nowhere."""

    def __init__(self):
        super().__init__()
        self.connect("192.0.2.1", Namespace(), "192.0.2.2")
        Background(*self.prefix, program("iop-broker"), "-p", 5672).ready()

    def client(self, name, *arguments):
        command = [program("iop-client"), *BROKER, "--interface", self.address, "--name", name, *arguments]
        Background(*self.prefix, *command).ready()

    def dust_client(self, folder):
        """Adds the client as a lab does, with one folder under interop/."""
        need(DUST_DRIVER.exists(), "the Dust DDS driver from scripts/install-lab")
        interop = shutil.copytree(INTEROP, folder / "interop")
        (interop / "dust/client").mkdir(parents=True)
        start = shutil.copy(EXAMPLE / "start", interop / "dust/client")
        environment = {**os.environ, "IOP_BIN_DIR": str(BIN)}
        self.run(start, *BROKER, "--interface", self.address, "--name", "dust", env=environment)

    def shapes(self, *arguments, **options):
        program("iop")
        return self.run(INTEROP / "testall", *BROKER, "--suite", "shapes", *arguments, **options)


@pytest.mark.golden
def test_shapes_on_sixteen_pairs(tmp_path, results):
    if fastdds_major() != 2:
        pytest.skip("the build has no Fast DDS 2 to meet Fast DDS 3")
    program("iop-driver-cyclone")
    host = Host()
    host.client("cyclone", "--driver", "cyclone")
    host.dust_client(tmp_path)
    host.client("fastdds2", "--driver", "fastdds")
    host.client("fastdds3", "--driver-command", in_debian_13(FASTDDS_3_DRIVER))

    report = host.shapes(
        "--discovery", "multicast", "--require", ",".join(LIBRARIES), "--jobs", JOBS, timeout=110
    ).stdout

    for name, library in LIBRARIES.items():
        assert re.search(rf"^ +{name} +{re.escape(library)}\.", report, re.MULTILINE)
    junit.validate(results)
    found = junit.read(results)
    golden.check(results, 16, ["shapes"])

    representation = [each for each in found if each.case.startswith("Test_DataRepresentation_")]
    assert [each.outcome for each in representation if each.pair == "fastdds3--fastdds3"] == ["pass"] * 4
    declined = {each.reason for each in found if each.outcome == "unsupported"}
    assert all(reason.startswith("Fast DDS 2 ") for reason in declined), declined


def test_dust_declines_unicast_discovery_and_sends_nothing(tmp_path, results):
    host = Host()
    multicasts = host.count("ip daddr 224.0.0.0/4")
    host.dust_client(tmp_path)

    host.shapes("--require", "dust", expect=1)

    found = [each for each in junit.read(results) if each.pair == "dust--dust"]
    assert [each.outcome for each in found] == ["unsupported"] * 47
    assert all("Dust DDS has no unicast discovery" in each.reason for each in found)
    assert multicasts() == 0


def test_what_dust_lacks():
    need(DUST_DRIVER.exists(), "the Dust DDS driver from scripts/install-lab")
    writer = {"id": "writer", "qos": {"durability": "transient", "service_history": "keep_all"}}
    request = {"type": "role", "role": {"network": {"multicast": True}, "entities": [writer]}}
    command = [*map(str, Namespace().prefix), DUST_DRIVER]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as driver:
        print(json.dumps(request), file=driver.stdin, flush=True)
        hello, answer = (json.loads(driver.stdout.readline()) for _ in range(2))

    assert list(hello["lacks"]) == ["network.multicast=false"]
    assert answer == {"type": "declined", "reason": "Dust DDS has no DURABILITY_SERVICE policy"}


def test_the_link_serves_a_driver_in_rust(tmp_path, results):
    host = Host()
    host.dust_client(tmp_path)
    host.shapes("--require=dust", "--discovery=multicast", "--test=Test_Domain_0", "--network=delay=10ms")
    [found] = recorded(results)
    assert found["outcome"] == "pass"
    assert link_total(found, "delayed") > 0
