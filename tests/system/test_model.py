"""Declared participants and topics, expected refusals, and cases printed as a suite file."""

from pathlib import Path

import junit
from programs import INTEROP, program, run

DECLARED = """<suite name="mine" version="1">
  <case name="declared">
    <participant id="robot" on="sender" lease="1s"/>
    <topic name="Map" type="Blob" durability="transient_local"/>
    <writer participant="robot"/><reader/><reader id="forgetful" durability="volatile"/>
    <steps>
      <write/><create entity="reader"/><await entity="reader"/>
      <kill entity="writer"/><await entity="reader" event="unmatched" within="4s"/>
    </steps>
    <expect><matched/><received reader="reader"/><reports entity="reader" event="unmatched"/></expect>
  </case>
  <case name="refused">
    <writer/><reader/><reader id="odd" max_samples="1" max_samples_per_instance="2"/>
    <expect><matched reader="reader"/><received reader="reader"/><refused entity="odd"/></expect>
  </case>
  <case name="accepted">
    <writer/><reader/><reader id="odd"/>
    <expect><matched reader="reader"/><received reader="reader"/><refused entity="odd"/></expect>
  </case>
</suite>"""


def test_declarations_take_effect_and_a_refusal_can_be_expected(local_shapes, results):
    Path("mine.xml").write_text(DECLARED)
    ended = run(*local_shapes[:2], "--suite", "mine.xml", expect=1)
    found = {(each.case, each.outcome, *each.findings) for each in junit.read(results)}
    assert found == {("declared", "pass"), ("refused", "pass"), ("accepted", "fail", "odd.not-refused")}, ended.stdout


def test_printed_cases_run_as_the_built_in_ones_do(local_shapes, results):
    chosen = ["--test", "Test_Ownership_*"]
    Path("mine.xml").write_text(run(program("iop"), "list", "--suite", "shapes", *chosen, "--print").stdout)
    run(*local_shapes, *chosen)
    built_in = junit.outcomes(results)
    run(INTEROP / "testall", "--local", "--suite", "mine.xml")
    assert len(built_in) >= 16
    assert junit.outcomes(results) == built_in
