"""Users' types and configurations across hosts, and their bytes on the wire."""

import json
import os
import struct
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

import junit
from namespaces import Lab, Namespace
from packets import TSHARK
from programs import INTEROP, need, program, run

pytestmark = pytest.mark.lab

TYPES = Path(__file__).with_name("types")
# scripts/install-lab makes it.
ROSBAGS = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "dds-interop/rosbags/bin/python"


def test_only_the_coordinator_needs_the_files(results, tmp_path, monkeypatch):
    lab = Lab().forward_to_built_in_broker()
    for host, driver in ((lab.left, "cyclone"), (lab.right, "fastdds")):
        monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / driver))
        lab.client(host, driver, "--accept-types")
    # The folder has this content only in the coordinator's own view of the files.
    (tmp_path / "mine").mkdir()
    script = (
        'mount -t tmpfs none mine && echo "@final struct T { @key long id; string text; };" >mine/t.idl && exec "$@"'
    )
    run(
        "unshare",
        "--mount",
        "sh",
        "-c",
        script,
        "sh",
        *lab.testall("--types", "mine", "--test", "T.[erk]*", "--expect", 2),
        timeout=200,
    )
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 16
    assert not list((tmp_path / "mine").iterdir())


def assert_same(ours, theirs, path):
    if isinstance(ours, dict):
        for name in ours:
            assert_same(ours[name], theirs[name], f"{path}.{name}")
    elif isinstance(ours, list):
        runs = [each["*"] if isinstance(each, dict) and "*" in each else (1, each) for each in ours]
        elements = [element for count, element in runs for _ in range(count)]
        assert len(elements) == len(theirs), path
        for index, pair in enumerate(zip(elements, theirs, strict=True)):
            assert_same(*pair, f"{path}[{index}]")
    elif isinstance(theirs, float):
        form = "d" if path.endswith("f64") else "f"
        assert struct.pack(form, float(ours)) == struct.pack(form, theirs), path
    else:
        # To rosbags a byte may have a sign.
        assert ours == (theirs % 256 if path.endswith(("raw", "letter")) else theirs), path


def test_another_decoder_finds_our_values_on_the_wire(results):
    need(ROSBAGS.exists(), "rosbags from scripts/install-lab")
    chosen = ["--types", TYPES / "workspace", "-I", TYPES / "underlay", "--test", "*::Everything.*"]
    suite = ElementTree.fromstring(run(program("iop"), "list", *chosen, "--print").stdout)
    Namespace().run(INTEROP / "testall", "--local", *chosen, "--capture-all", "--receiver", "cyclone", timeout=200)

    messages = [f"probe_msgs={each}" for each in TYPES.glob("workspace/src/probe/msg/*")]
    messages += [f"base_msgs={each}" for each in TYPES.glob("underlay/share/base_msgs/msg/*")]
    decoder = [ROSBAGS, Path(__file__).with_name("decode_with_rosbags.py"), "probe_msgs/msg/Everything", *messages]
    compared = 0
    for case in suite.iter("case"):
        written = [json.loads(each.get("values")) for each in case.iter("stream")]
        for sender in ("cyclone", "fastdds"):
            [capture] = results.glob(f"captures/*{case.get('name').replace(':', '_')}.{sender}--*.pcap")
            fields = ["-T", "fields", "-e", "rtps.issueData", "-Y", "rtps.sm.wrEntityId.entityKind == 0x03"]
            payloads = dict.fromkeys(run(*TSHARK, "-r", capture, *fields).stdout.replace(",", " ").split())
            lines = "".join(f"00010000{each}\n" for each in list(payloads)[: len(written)])
            decoded = subprocess.run(
                decoder, input=lines, capture_output=True, text=True, timeout=60, check=True
            ).stdout
            for ours, theirs in zip(written, decoded.splitlines(), strict=True):
                assert_same(ours, json.loads(theirs), case.get("name"))
                compared += 1
    assert compared == 14


@pytest.mark.parametrize("library", ["cyclone", "fastdds", "both"])
def test_an_own_configuration_runs_locally_in_a_private_network(library, results):
    Path("cyclone.xml").write_text(
        "<CycloneDDS><Domain><Internal><HeartbeatInterval>90 ms</HeartbeatInterval></Internal></Domain></CycloneDDS>"
    )
    Path("fastdds.xml").write_text(
        '<profiles><participant profile_name="p" is_default_profile="true">'
        "<rtps><name>p</name></rtps></participant></profiles>"
    )
    own = ["--vendor-defaults"] if library == "both" else ["--profile", f"{library}={library}.xml"]
    Path("my.idl").write_text("@final struct T { long a; };")
    host, outside = Namespace(), Namespace()
    host.connect("198.51.100.1", outside, "198.51.100.2")
    host.run(INTEROP / "testall", "--local", *own, "--types", "my.idl", "--test", "T.random", timeout=200)
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 4
    assert (results / "run.jsonl").read_text().count('"configuration":') == (2 if library == "both" else 1)
    assert host.packets_sent("lab0") == 0
