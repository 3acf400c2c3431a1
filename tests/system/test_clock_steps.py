"""A client whose system clock libfaketime sets while it runs."""

import time
from pathlib import Path

import pytest

from one_case import PLAIN, OneCase, stream
from programs import Background, program
from test_clocks import moved_by

pytestmark = pytest.mark.lab

# Fast DDS compares a sample's source timestamp with its own clock. Cyclone counts a lifespan from the arrival.
EXPIRING = stream(4, 'lifespan="2s"')


def test_a_step_during_a_case_and_the_skew_that_it_leaves_are_named(broker):
    offset = Path("offset").resolve()
    offset.write_text("+0\n")
    environment = moved_by(0) | {"FAKETIME_TIMESTAMP_FILE": str(offset), "FAKETIME_NO_CACHE": "1"}
    del environment["FAKETIME"]
    broker.dds_client("cyclone", name="a")
    Background(program("iop-client"), *broker.options, "--driver", "fastdds", "--name", "b", env=environment).ready()

    coordinator = OneCase.on(broker, EXPIRING).under_way()
    time.sleep(1)
    Path("next").write_text("+60\n")
    Path("next").replace(offset)
    assert coordinator.error().startswith("the system clock on the host of 'b' was set forward")
    assert coordinator.host_report("b")["clock_step"] == pytest.approx(60e6, abs=20e3)

    assert OneCase.on(broker, EXPIRING).error().startswith("the system clocks of 'a' and 'b' are")
    assert OneCase.on(broker, PLAIN).result().outcome == "pass"
