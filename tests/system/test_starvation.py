"""A host that gets no processor time must not cost a library its verdict."""

import os
import signal
import time
from contextlib import suppress
from pathlib import Path

import junit
from programs import INTEROP, Background, descendants, program, run, wait_until

# The writer keeps its deadline for 4 s, unless it is held up.
SUITE = """<suite name="mine" version="1"><case name="punctual">
  <writer deadline="1s"/><reader/>
  <steps><write count="80" period="50ms"/></steps>
  <expect><matched/><never entity="writer" event="deadline_missed"/></expect>
</case></suite>"""


def hold_up_in_mid_case(broker, results, victims):
    broker.dds_client("cyclone")
    Path("mine.xml").write_text(SUITE)
    coordinator = Background(INTEROP / "testall", *broker.options, "--expect", 1, "--suite", "mine.xml")
    log = results / "logs" / "cyclone.log"
    wait_until(lambda: log.exists() and "punctual" in log.read_text(), "the case to begin")
    time.sleep(1)
    held = [pid for name in victims for pid in descendants(name)]
    for order, pause in ((signal.SIGSTOP, 2), (signal.SIGCONT, 0)):
        for pid in held:
            with suppress(ProcessLookupError):
                os.kill(pid, order)
        time.sleep(pause)
    coordinator.finishes(1)
    [result] = junit.read(results)
    assert "deadline_missed" in result.reason
    return result


def test_a_starved_host_gives_an_error_that_says_so(broker, results):
    result = hold_up_in_mid_case(broker, results, ["iop-client", "iop-driver"])
    assert result.outcome == "error"
    assert result.reason.startswith("the host of 'cyclone' was starved")
    run(program("iop"), "report", results, expect=1)
    assert junit.read(results) == [result]


def test_a_library_that_is_late_by_itself_still_fails(broker, results):
    assert hold_up_in_mid_case(broker, results, ["iop-driver"]).outcome == "fail"
