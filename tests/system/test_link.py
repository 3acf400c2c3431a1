"""Cases and runs on an impaired link, on the real libraries."""

import re
import shlex
from pathlib import Path

import pytest

import junit
from one_case import OneCase
from packets import link_total, recorded
from programs import INTEROP, ROOT, program, run

LOSSY = """<writer history="keep_all"/><reader history="keep_all"/>
  <steps><prime/><impair network="loss=20%"/><write count="50"/><await count="50"/></steps>
  <expect><matched/><delivered count="50"/></expect>"""


@pytest.fixture
def testall(local_shapes):
    return [INTEROP / "testall", "--local"]


def write_suite(cases):
    Path("mine.xml").write_text(f'<suite name="mine" version="1">{cases}</suite>')


def test_the_cases_of_the_manual_are_short_and_run(testall, results):
    suite = re.search(r"```xml\n(.*?)```", (ROOT / "docs" / "faults.md").read_text(), re.DOTALL)[1]
    assert [len(each.splitlines()) < 15 for each in re.findall(r"<case.*?</case>", suite, re.DOTALL)] == [True] * 4
    Path("mine.xml").write_text(suite)
    said = run(*testall, "--suite", "mine.xml", "--sender", "fastdds", "--receiver", "fastdds", expect=1).stdout
    found = {each.case: each for each in junit.read(results)}
    assert {case: each.outcome for case, each in found.items()} == {
        "outage": "pass",
        "camera": "error",
        "partition": "pass",
        "filter": "pass",
    }
    assert re.match(r"the link lost \d+ of \d+ datagrams with samples", found["camera"].reason)
    for text in (said, *((results / name).read_text() for name in ("summary.md", "report.html"))):
        assert re.search(r"outage\b.*2s.*\d ms", text)
    assert re.search(r"after 'mended': \d+ ms, of at most 2s", (results / "junit.xml").read_text())


def test_a_time_that_is_exceeded_fails_and_an_outage_lets_nothing_through(testall, results):
    write_suite("""<case name="c"><variant name="incoming" at="reader"/><variant name="outgoing" at="writer"/>
      <writer history="keep_all"/><reader history="keep_all"/>
      <steps><prime/><cut entity="${at}" direction="${variant}"/><write/><pause for="400ms"/><mend/><await/></steps>
      <expect><matched/><in_time after="cut" within="300ms"/></expect></case>""")
    run(*testall, "--suite", "mine.xml", "--diagnoses", 0, expect=1)
    assert [each.findings for each in junit.read(results)] == [{"reader.too-late"}] * 8


def test_a_network_applies_to_a_run_and_is_recorded(testall, results):
    cases = ["--suite=delivery", "--test=Lossless_OneReader", "--test=Lossless_TwoWriters"]
    said = run(*testall, *cases, "--network", "loss=10%,delay=20ms", timeout=200).stdout
    assert "under --network loss=10%,delay=20ms" in said
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 8
    for each in recorded(results):
        assert link_total(each, "lost") > 0
        assert link_total(each, "delayed") > 0
    written = (results / "junit.xml").read_bytes()
    run(program("iop"), "report", results)
    assert (results / "junit.xml").read_bytes() == written


def test_a_case_that_assumes_a_clean_link_says_so_and_is_not_failed(testall, results):
    write_suite("""<case name="c"><writer reliability="best_effort"/><reader reliability="best_effort"/>
      <expect><matched/><lossless count="100"/></expect></case>
      <case name="other"><writer/><reader/><expect><matched/></expect></case>""")
    run(*testall, "--suite", "mine.xml", "--network", "loss=10%", timeout=200)
    found = [each for each in junit.read(results) if each.case == "c"]
    assert [(each.outcome, "assumes a clean link" in each.reason) for each in found] == [("unsupported", True)] * 4


def test_own_types_cross_a_preset(testall, results):
    run(*testall, "--types", ROOT / "examples/types/fleet.idl", "--test=*.random", "--network=poor-wifi", timeout=300)
    assert {each.outcome for each in junit.read(results)} == {"pass"}
    assert all(link_total(each, "delayed") > 0 for each in recorded(results))


def test_a_benchmark_has_the_delay_of_its_link_and_no_link_unasked(testall, results):
    latency = ["--suite=bench", "--test=Latency", "--sender=cyclone", "--receiver=fastdds", "duration=1", "warm_up=0"]
    run(*testall, *latency)
    assert not recorded(results)[0]["observed"].get("links")
    run(*testall, *latency, "--network", "delay=20ms")
    heading, row = (line.split(",") for line in (results / "bench.csv").read_text().splitlines())
    assert float(next(value for name, value in zip(heading, row, strict=True) if "p50" in name)) >= 20_000


def test_a_driver_that_the_link_cannot_get_into_is_unsupported(broker):
    broker.dds_client("cyclone", name="a")
    bare = shlex.join(["env", "-u", "LD_PRELOAD", str(program("iop-driver-cyclone"))])
    broker.client("b", "--driver-command", bare)
    OneCase.on(broker, LOSSY).finishes(1)
    [found] = [each for each in junit.read(Path("results")) if each.suite == "mine"]
    assert found.outcome == "unsupported"
    assert "the link saw no packet of the receiver" in found.reason


def test_the_packets_show_what_was_announced_encoded_and_withheld(testall, results):
    write_suite("""<case name="filtered"><writer history="keep_all"/><reader filter="shapesize > 2" history="keep_all"/>
      <steps><write count="5"/><await number="5"/></steps>
      <expect><matched/><announced entity="reader" parameter="filter" is="shapesize > 2"/>
        <sent count="3" encoding="xcdr1"/><withheld numbers="1-2"/></expect></case>
      <case name="wrong"><writer history="keep_all"/><reader history="keep_all"/>
      <steps><prime/><write count="5"/><await number="5"/></steps>
      <expect><matched/><announced entity="writer" parameter="durability" is="transient"/>
        <sent encoding="xcdr2"/><withheld numbers="1-2"/></expect></case>""")
    run(*testall, "--suite", "mine.xml", "--sender", "fastdds", "--receiver", "fastdds", expect=1)
    filtered, wrong = junit.read(results)
    assert filtered.outcome == "pass"
    assert wrong.findings == {"writer.wrong-announcement", "writer.wrong-encoding", "writer.unexpected-packet"}


@pytest.mark.parametrize(("network", "complaint"), [("loss=10", "like 10%"), ("poor-wify", "did you mean 'poor-wifi'")])
def test_a_mistyped_network_is_refused(network, complaint):
    assert complaint in run(program("iop"), "run", "--local", "--network", network, expect=2).stderr
