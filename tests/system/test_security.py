"""The suites security and transports, and --secure, on the real libraries."""

import json
import re
from xml.etree import ElementTree

import pytest

import golden
import junit
from programs import ROOT, fastdds_major, program, run

WITH_ITSELF = ["--sender", "cyclone", "--receiver", "cyclone"]


@pytest.fixture
def local(local_shapes):
    return lambda *words, **options: run(program("iop"), "run", "--local", *words, **{"timeout": 300, **options})


@pytest.mark.alone
@pytest.mark.golden
def test_security_and_transports_are_golden(local, results, temporary):
    ended = local("--suite", "security", "--suite", "transports", expect=None)
    golden.check(results, 4, ["security", "transports"])
    assert ended.returncode == 0
    junit.validate(results)
    assert "pass under DDS Security, with " in ended.stdout
    if fastdds_major() == 2:
        # A cure cannot pass in a play whose handshake stalls, so this asks for one direction.
        lines = map(json.loads, (results / "run.jsonl").read_text().splitlines())
        passed = [each["cures"] for each in lines if each["type"] == "cure" and each["outcome"] == "pass"]
        assert {"cyclone-starts", "protect-submessages"} <= {cure for each in passed for cure in each.values()}
    assert not any(b"PRIVATE KEY" in each.read_bytes() for each in results.rglob("*") if each.is_file())
    assert list(temporary.iterdir()) == []


def test_the_side_that_a_case_names_starts_the_handshake(local, results):
    local("--suite", "security", "--test", "Handshake", "--sender", "fastdds", "--receiver", "fastdds", "--capture-all")
    captures = list((results / "captures").iterdir())
    assert len(captures) == 4
    for each in captures:
        request = each.read_bytes().partition(b"1.0+Req")[2]
        assert re.search(rb"<subject_name>CN=(sender|receiver)", request)[1].decode() == (
            re.search("_By(Sender|Receiver)", each.name)[1].lower()
        )


def weaken(case):
    """Takes the security out of a case. Returns whether it promised that something is kept out or hidden."""
    for participant in case.iter("participant"):
        participant.attrib = {name: value for name, value in participant.items() if name in ("id", "on", "process")}
        participant[:] = []
    settings = case.find("security")
    settings.attrib = {name: value for name, value in settings.items() if name in ("admits_unsecured", "open_topics")}
    return any(
        case.find(f"expect/{each}") is not None for each in ("refused", "no_match", "took", "marker[@is='hidden']")
    )


def test_each_case_that_forbids_something_fails_without_its_protection(local, results, tmp_path):
    suite = ElementTree.fromstring(run(program("iop"), "list", "--suite", "security", "--print").stdout)
    suite[:] = [each for each in suite if weaken(each)]
    suite.set("name", "weakened")
    ElementTree.ElementTree(suite).write(tmp_path / "weakened.xml")
    local("--suite", "weakened.xml", *WITH_ITSELF, "--diagnoses", 0, expect=1)
    telling = ("not-refused", "unexpected-match", "exposed", "corrupt")
    found = junit.read(results)
    assert len(found) >= 40
    assert [
        each for each in found if each.outcome != "fail" or not any(code.endswith(telling) for code in each.findings)
    ] == []


def test_secure_hides_what_any_suite_sends(local, results):
    cases = ["--test", "Test_Ownership_3", "--test", "Test_Partition_1", "--test", "Test_Color_0", "--capture-all"]
    for options, is_readable in (([], True), (["--secure"], False)):
        ended = local(*cases, *WITH_ITSELF, *options)
        assert [each.outcome for each in junit.read(results)] == ["pass"] * 3
        captures = [each.read_bytes() for each in (results / "captures").iterdir()]
        assert [b"Square_" in each for each in captures] == [is_readable] * 3
    assert "with --secure" in ended.stdout


def test_secure_goes_with_batches_benchmarks_and_a_link(local, results):
    suites = [
        "--suite",
        "bench",
        "--suite",
        "matrix",
        "--suite",
        "faults",
        "DATATYPE=a16k",
        "duration=0.3",
        "warm_up=0",
    ]
    cases = ["--test", "Latency", "--test", "Pair_reliability_W-*", "--test", "Small_Delay", "--test", "Lost_*Sample*"]
    local("--secure", *suites, *cases, *WITH_ITSELF)
    found = junit.read(results)
    assert {each.suite for each in found if each.outcome == "pass"} == {"bench", "matrix", "faults"}
    assert all("DDS Security hides" in each.reason for each in found if each.case.startswith("Lost_"))


def test_the_example_of_the_manual_passes(local, results, tmp_path):
    manual = (ROOT / "docs/writing-cases.md").read_text().partition("## Security")[2]
    (tmp_path / "my.xml").write_text(manual.split("```xml\n")[1].split("```")[0])
    local("--suite", "my.xml", *WITH_ITSELF)
    assert [each.outcome for each in junit.read(results)] == ["pass"]
