"""--capture, read back by tshark."""

import os
import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest

import junit
from namespaces import Lab, Namespace
from programs import INTEROP, need, program, run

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
ATTACHMENT = re.compile(r"\[\[ATTACHMENT\|(.*)]]")


@pytest.fixture(autouse=True)
def suite_file(local_shapes):
    Path("mine.xml").write_text(SUITE)


def attachments(results):
    """The files that junit.xml attaches to each pair and case."""
    return {
        (case.get("classname"), case.get("name")): ATTACHMENT.findall(case.findtext("system-out", ""))
        for case in ElementTree.parse(results / "junit.xml").iter("testcase")
    }


def decoded(capture, field, only="rtps"):
    need(shutil.which("tshark"), "tshark")
    return run("tshark", "-n", "-r", capture, "-Y", only, "-T", "fields", "-e", field).stdout.replace(",", " ").split()


@pytest.mark.lab
def test_each_failure_has_its_own_packets(results):
    Namespace().run(INTEROP / "testall", "--local", *MINE, expect=1)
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


@pytest.mark.lab
def test_each_host_sends_a_bounded_capture_with_its_fragments(results):
    lab = Lab().forward_to_built_in_broker()
    lab.client(lab.left, "fastdds")
    lab.client(lab.right, "cyclone")
    run(*lab.testall(*MINE, "--expect", 2, "--sender", "fastdds", "--receiver", "cyclone", "bytes=512K"), expect=1)
    captures = attachments(results)["mine.fastdds--cyclone", "fails"]
    assert [each.rpartition(".at-")[2] for each in captures] == ["cyclone.pcap", "fastdds.pcap"]
    for each in captures:
        assert MAX_CAPTURE_SIZE * 0.9 < Path(each).stat().st_size <= MAX_CAPTURE_SIZE
        assert any("Bad" in topic for topic in decoded(each, "rtps.param.topicName"))
        assert decoded(each, "frame.number", only="rtps && ip.reassembled.length > 1500")


def test_without_the_privilege_it_says_so_and_goes_on(results):
    unprivileged = ["setpriv", "--bounding-set", "-net_raw"] if os.geteuid() == 0 else []
    said = run(*unprivileged, INTEROP / "testall", "--local", *MINE, "--test", "passes").stdout
    assert "the client 'cyclone' captures no packets: it lacks the privilege" in said
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 4
