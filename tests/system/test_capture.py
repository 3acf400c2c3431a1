"""--capture and our decoder of RTPS, read back by tshark."""

import json
from pathlib import Path

import pytest

import junit
from namespaces import Lab
from packets import attachments, decoded, frames, recorded
from programs import BIN, INTEROP, program, run

pytestmark = pytest.mark.lab

SUITE = """<suite name="mine" version="1">
  <case name="passes"><writer topic="Good"/><reader topic="Good"/><expect><matched/><received/></expect></case>
  <case name="fails">
    <writer topic="Bad" type="Blob" bytes="${bytes}"/><reader topic="Bad" type="Blob"/>
    <steps><write count="8"/><await count="8"/></steps>
    <expect><matched/><last number="9"/></expect>
  </case>
  <parameter name="bytes" default="10"/>
</suite>"""
MINE = ["--suite", "mine.xml", "--capture"]
MAX_CAPTURE_SIZE = 2 << 20


@pytest.fixture(autouse=True)
def suite_file(local_shapes):
    Path("mine.xml").write_text(SUITE)


def test_each_failure_has_its_own_packets(results):
    run(INTEROP / "testall", "--local", *MINE, expect=1)
    junit.validate(results)
    attached = attachments(results)
    assert [len(files) for files in attached.values()] == [0, 1] * 4
    captures = [file for files in attached.values() for file in files]
    assert sorted(captures) == sorted(str(each) for each in Path("results/captures").iterdir())
    topics = [set(decoded(each, "rtps.param.topicName")) for each in captures]
    assert all(len(each) == 1 and "Bad" in min(each) for each in topics), topics
    assert len({min(each) for each in topics}) == 4
    assert Path(captures[0]).name in (results / "report.html").read_text()
    written = (results / "junit.xml").read_bytes()
    run(program("iop"), "report", results, expect=1)
    assert (results / "junit.xml").read_bytes() == written


def test_two_hosts_give_one_bounded_capture(results):
    lab = Lab().forward_to_built_in_broker()
    lab.client(lab.left, "fastdds")
    lab.client(lab.right, "cyclone")
    run(*lab.testall(*MINE, "--expect", 2, "--sender", "fastdds", "--receiver", "cyclone", "bytes=512K"), expect=1)
    [capture] = attachments(results)["mine.fastdds--cyclone", "fails"]
    assert MAX_CAPTURE_SIZE * 0.9 < Path(capture).stat().st_size <= 2 * MAX_CAPTURE_SIZE
    assert any("Bad" in topic for topic in decoded(capture, "rtps.param.topicName"))
    assert set(decoded(capture, "ip.src", only="ip.ttl == 63")) == {lab.left.address, lab.right.address}


def test_the_decoder_agrees_with_tshark(results):
    cases = ["Lost_Fragment", "Lost_LastSample", "Dispose_ShortKey", "Unregister_LongKey", "History_ReaderDepth"]
    selection = ["--suite=faults", "--suite=qos", *(f"--test={each}" for each in cases)]
    run(INTEROP / "testall", "--local", "--capture-all", *selection)
    captures = sorted((results / "captures").iterdir())
    assert len(captures) == 4 * len(cases)
    # One run of tshark takes as long as all the cases.
    run("mergecap", "-a", "-F", "pcap", "-w", "all.pcap", *captures)
    ours = [json.loads(line) for line in run(BIN.parent / "tests" / "print_rtps", "all.pcap").stdout.splitlines()]
    fields = sorted({field for each in ours for field in each})
    assert len(fields) == 11
    theirs = frames("all.pcap", *fields)
    assert len(theirs) == len(ours)
    for number, mine in enumerate(ours, 1):
        for field, values in zip(fields, theirs[number], strict=True):
            if field == "rtps.guid":
                assert set(mine.get(field, [])) <= {each.replace(":", "") for each in values}, number
            else:
                spelt = [each if field.endswith("Name") else int(each, 0) for each in values]
                assert mine.get(field, []) == spelt, (number, field)


def test_the_frames_of_the_record_are_those_of_the_file(results):
    run(INTEROP / "testall", "--local", "--suite=faults", "--test=Lost_LastSample", "--capture-all")
    for each in recorded(results):
        last = each["observed"]["wire"]["samples"][-1]
        shown = frames(results / each["captures"][0], "ip.ttl", "rtps.sm.seqNumber")
        for frame, ttl in ((last["passage"]["frame"], "0"), (last["passage"]["read_by"]["receiver"], "63")):
            assert shown[frame][0] == [ttl]
            assert str(last["sequence"]) in shown[frame][1]
