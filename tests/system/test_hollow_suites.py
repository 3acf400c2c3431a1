"""Suites that would pass whatever the libraries did. They are no part of the project."""

import re

import pytest

import junit
from programs import INTEROP, ROOT, program, run

HOLLOW = sorted((ROOT.parent / "shared" / "cases" / "hollow").glob("*.xml"))


def test_a_flawed_case_is_an_error_and_the_rest_of_its_file_runs(local_shapes, results, tmp_path):
    (tmp_path / "mine.xml").write_text("""<suite name="mine" version="1">
      <case name="sound"><writer/><reader/><expect><matched/><received/></expect></case>
      <case name="flawed"><writer bytes="1M"/><reader/><expect><matched/><received/></expect></case>
    </suite>""")
    assert run(program("iop"), "check", "mine.xml", expect=2).stderr.startswith("mine.xml:3: 'bytes' has no effect")
    run(INTEROP / "testall", "--local", "--suite", "mine.xml", expect=1)
    found = {(each.case, each.outcome, each.reason[:10]) for each in junit.read(results)}
    assert found == {("sound", "pass", ""), ("flawed", "error", "mine.xml:3")}


@pytest.mark.skipif(not HOLLOW, reason="needs ../shared/cases/hollow")
@pytest.mark.parametrize("file", HOLLOW, ids=[each.stem for each in HOLLOW])
def test_no_hollow_suite_passes_on_a_mixed_pair(file, local_shapes, results):
    run(INTEROP / "testall", "--local", "--suite", file, "timeout=6", expect=1)
    mixed = [each for each in junit.read(results) if each.pair in ("cyclone--fastdds", "fastdds--cyclone")]
    assert len({each.pair for each in mixed}) == 2
    for each in mixed:
        assert each.outcome in ("fail", "error")
        if each.outcome == "error":
            assert re.match(r".*?\.xml:\d+: ", each.reason)[0] in run(program("iop"), "check", file, expect=2).stderr
