"""Drivers name each endpoint by the GUID that its own driver reports."""

import json
import re

from programs import INTEROP, program, run

SUITE = """<suite name="identities" version="1">
  <case name="TwoWriters">
    <writer id="first" type="Blob" key="A" history="keep_all" bytes="2K"/>
    <writer id="second" type="Blob" key="B" history="keep_all" bytes="2K"/>
    <reader type="Blob" history="keep_all"/>
    <steps>
      <prime/>
      <write entity="first" count="3"/><write entity="second" count="3"/>
      <await count="6"/>
    </steps>
    <expect>
      <matched writer="first"/><matched writer="second"/>
      <received from="first" count="3"/><received from="second" count="3"/>
    </expect>
  </case>
</suite>"""


def test_matches_and_samples_name_the_remote_endpoint(results, tmp_path):
    for driver in ("fastdds", "cyclone"):
        program(f"iop-driver-{driver}")
    (tmp_path / "identities.xml").write_text(SUITE)
    run(INTEROP / "testall", "--local", "--suite", tmp_path / "identities.xml")

    trials = [each for each in map(json.loads, (results / "run.jsonl").read_text().splitlines()) if "observed" in each]
    assert len(trials) == 4
    for trial in trials:
        seen = [{"event": "sample", **each} for each in trial["observed"]["observations"]]
        own = {each["entity"]: each["guid"] for each in seen if each["event"] == "created"}
        assert len({guid for guid in own.values() if re.fullmatch("[0-9a-f]{32}", guid)}) == 3
        assert {(each["entity"], each["guid"]) for each in seen if each["event"] == "matched"} == {
            ("first", own["reader"]),
            ("second", own["reader"]),
            ("reader", own["first"]),
            ("reader", own["second"]),
        }
        samples = [each for each in seen if each["event"] == "sample"]
        assert {(each["key"], each["guid"]) for each in samples} == {("A", own["first"]), ("B", own["second"])}
        assert {(each["number"] == -1, each.get("bytes", 0)) for each in samples} == {(True, 0), (False, 2048)}
