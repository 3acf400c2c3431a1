"""A host that gets no processor time must not cost a library its verdict."""

import os
import signal
import time
from contextlib import suppress
from pathlib import Path

import junit
from programs import INTEROP, Background, descendants, program, run, wait_until

# The reader expects a steady stream for 4 s.
SUITE = """<suite name="mine" version="1"><case name="punctual">
  <writer/><reader/>
  <steps><together><stream period="50ms"/><await count="80" within="1s"/></together></steps>
  <expect><matched/><received/></expect>
</case></suite>"""


def hold_up_the_writer(broker, results, with_its_client):
    sender = broker.dds_client("cyclone", name="slow").process.pid
    broker.dds_client("cyclone", name="sound")
    Path("mine.xml").write_text(SUITE)
    selection = ["--suite", "mine.xml", "--sender", "slow", "--receiver", "sound"]
    coordinator = Background(INTEROP / "testall", *broker.options, "--expect", 2, *selection)
    log = results / "logs" / "slow.log"
    wait_until(lambda: log.exists() and "punctual" in log.read_text(), "the case to begin")
    time.sleep(1)
    held = [*descendants(below=sender), *([sender] if with_its_client else [])]
    for order, pause in ((signal.SIGSTOP, 2), (signal.SIGCONT, 0)):
        for pid in held:
            with suppress(ProcessLookupError):
                os.kill(pid, order)
        time.sleep(pause)
    coordinator.finishes(1)
    [result] = junit.read(results)
    assert "reader waited in vain" in result.reason
    return result


def test_a_starved_host_gives_an_error_that_says_so(broker, results):
    result = hold_up_the_writer(broker, results, with_its_client=True)
    assert result.outcome == "error"
    assert result.reason.startswith("the host of 'slow' was starved")
    run(program("iop"), "report", results, expect=1)
    assert junit.read(results) == [result]


def test_a_library_that_is_late_by_itself_still_fails(broker, results):
    assert hold_up_the_writer(broker, results, with_its_client=False).outcome == "fail"
