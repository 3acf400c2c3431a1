"""What the built-in cases find on the real libraries once they check what must not change."""

import shlex
import sys

import pytest

import junit
from programs import INTEROP, fastdds_major, program, run

# Passes a driver's lines on, without the lack of a durability service.
BOASTFUL_DRIVER = """
import json, subprocess, sys
driver = subprocess.Popen(sys.argv[1], stdout=subprocess.PIPE, text=True)
hello = json.loads(driver.stdout.readline())
hello["lacks"] = {glob + ("-never" if ".replay=" in glob else ""): why for glob, why in hello["lacks"].items()}
print(json.dumps(hello), flush=True)
for line in driver.stdout:
    print(line, end="", flush=True)
"""


@pytest.fixture
def testall(local_shapes):
    return [INTEROP / "testall", "--local"]


def test_a_dispose_that_hits_a_bystander_is_a_known_issue(testall, results):
    if fastdds_major() != 2:
        pytest.skip("Fast DDS 3 drops that dispose")
    run(*testall, "--suite", "qos", "--test", "Dispose_LongKey")
    found = {each.pair: each for each in junit.read(results)}
    assert found["cyclone--cyclone"].outcome == found["fastdds--fastdds"].outcome == "pass"
    assert found["cyclone--fastdds"].reason.startswith("fastdds-disposes-another-instance:")
    assert "disposed for BYSTANDER" in (results / "junit.xml").read_text()


def test_optional_features_are_unsupported_and_not_defects(testall, results):
    run(*testall, "--suite", "qos", "--suite", "types", "--test", "Transient_*", "--test", "Appendable_ShapeType_XCDR1")
    found = {(each.case, each.pair): each.outcome for each in junit.read(results)}
    passes = {("Transient_WriterAlive", "fastdds--fastdds"), ("Appendable_ShapeType_XCDR1", "fastdds--fastdds")}
    assert len(found) == 12
    assert found == {each: "pass" if each in passes else "unsupported" for each in found}


@pytest.mark.parametrize(
    ("library", "case"), [("cyclone", "Transient_WriterAlive"), ("fastdds", "Transient_WriterGone")]
)
def test_a_library_does_lack_the_replay_that_its_driver_says(broker, results, library, case):
    command = shlex.join([sys.executable, "-c", BOASTFUL_DRIVER, str(program(f"iop-driver-{library}"))])
    broker.client(library, "--driver-command", command)
    run(INTEROP / "testall", *broker.options, "--suite", "qos", "--test", case, "--require", library, expect=1)
    [result] = junit.read(results)
    assert result.outcome == "fail"
    assert "took no sample" in result.reason


def test_an_integer_key_is_filtered_and_other_text_is_no_fault_of_the_library(testall, results, tmp_path):
    (tmp_path / "keys.xml").write_text("""<suite name="keys" version="1">
      <case name="Filtered">
        <writer id="wanted" type="Int64Keyed" key="-7"/><writer id="other" type="Int64Keyed" key="7"/>
        <reader type="Int64Keyed" key_filter="-7"/>
        <expect><matched/><only from="wanted" count="20"/></expect>
      </case>
      <case name="Text">
        <writer type="Int32Keyed" key="4294967296"/><reader type="Int32Keyed"/>
        <expect><matched/><received/></expect>
      </case>
    </suite>""")
    run(*testall, "--suite", tmp_path / "keys.xml", "--sender", "cyclone", expect=1)
    found = junit.read(results)
    assert [each.outcome for each in found if each.case == "Filtered"] == ["pass"] * 2
    assert {(each.outcome, "integer of 32 bits" in each.reason) for each in found if each.case == "Text"} == {
        ("error", True)
    }
