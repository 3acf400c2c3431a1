"""What the packets say about who is at fault."""

import re
import shlex
import sys
from pathlib import Path

import pytest

import junit
from packets import diagnoses, recorded
from programs import INTEROP, fastdds_major, program, run

# The case, the pair, the words of the evidence, and the library at fault.
DEFECTS = [
    ("Dispose_LongKey", "cyclone--fastdds", "arrived in frame", "fastdds"),
    ("Dispose_ShortKey", "cyclone--fastdds", "arrived in frame", "fastdds"),
    ("Dispose_LongKey", "fastdds--cyclone", "arrived in frame", "cyclone"),
    ("TypeInformation_Full", "fastdds--cyclone", "PID_TYPE_INFORMATION that is not in XCDR2", "fastdds"),
    ("TypeInformation_Full", "cyclone--fastdds", "PID_TYPE_INFORMATION that is not in XCDR2", "fastdds"),
    ("Lifespan_ExpiresInReader", "cyclone--fastdds", "announces the lifespan", "fastdds"),
]


def test_known_defects_have_their_frame_and_their_end(local_shapes, results):
    if fastdds_major() != 2:
        pytest.skip("these are the defects of Fast DDS 2")
    run(INTEROP / "testall", "--local", *{f"--test={each[0]}" for each in DEFECTS})
    said = diagnoses(results)
    for case, pair, evidence, library in DEFECTS:
        assert evidence in said[case, pair]
        assert re.search(rf"frame \d+.* At fault: {library} ", said[case, pair])
    assert not recorded(results, "diagnosis")


def test_a_new_failure_is_played_again_and_wrong_bytes_are_the_writers(broker, results):
    tampering = [sys.executable, Path(__file__).with_name("tampering_driver.py"), program("iop-driver-cyclone")]
    broker.client("a", "--accept-types", "--driver-command", shlex.join(map(str, tampering)))
    broker.dds_client("cyclone", "--accept-types", name="b")
    Path("my.idl").write_text("@final struct T { long before; float f32; };")
    selection = ["--types=my.idl", "--test=T.random", "--sender=a", "--receiver=b", "--expect=2", "--keep-clients"]
    run(INTEROP / "testall", *broker.options, *selection, expect=1, timeout=200)
    said = diagnoses(results)["T.random", "a--b"]
    assert re.search(r"frame \d+ .* differ from the reference CDR .*f32.* the library of writer", said)
    [again] = recorded(results, "diagnosis")
    assert (results / again["captures"][0]).exists()
    found, written = junit.read(results), (results / "junit.xml").read_bytes()
    run(program("iop"), "report", results, expect=1)
    assert (results / "junit.xml").read_bytes() == written

    run(INTEROP / "testall", *broker.options, *selection, "--diagnoses=0", expect=1)
    assert junit.read(results) == found
    assert not recorded(results, "diagnosis")
