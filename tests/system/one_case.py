"""Runs a case of the test's own between two clients, for tests that do something to its surroundings."""

import json
from pathlib import Path

import junit
from programs import INTEROP, Background, program, run, wait_until

RESULTS = Path("results")
PLAIN = "<writer/><reader/><expect><matched/><received/></expect>"


def stream(seconds, qos=""):
    """The reader expects a steady stream for that long."""
    return f"""<writer {qos}/><reader {qos}/>
      <steps><together><stream period="50ms"/><await count="{20 * seconds}" within="1s"/></together></steps>
      <expect><matched/><received count="{20 * seconds}"/></expect>"""


class OneCase(Background):
    """A coordinator, with the sender `a` and the receiver `b`."""

    def __init__(self, command, content, *arguments):
        program("iop")
        Path("mine.xml").write_text(f'<suite name="mine" version="1"><case name="the_case">{content}</case></suite>')
        selection = ["--suite", "mine.xml", "--sender", "a", "--receiver", "b", "--require", "a,b", "--keep-clients"]
        super().__init__(*command, *selection, *arguments)

    @classmethod
    def on(cls, broker, content, *arguments):
        return cls([INTEROP / "testall", *broker.options], content, *arguments)

    def under_way(self):
        log = RESULTS / "logs" / "b.log"
        wait_until(lambda: log.exists() and "the_case" in log.read_text(), "the case to begin")
        return self

    def result(self):
        """Waits for it, and checks that the saved run is judged alike."""
        status = self.process.wait(90)
        [found] = [each for each in junit.read(RESULTS) if each.suite == "mine"]
        assert status == (1 if found.outcome in ("fail", "error") else 0), self.output
        run(program("iop"), "report", RESULTS, expect=status)
        assert found in junit.read(RESULTS)
        return found

    def error(self):
        found = self.result()
        assert found.outcome == "error", self.output
        return found.reason

    def host_report(self, client):
        lines = map(json.loads, (RESULTS / "run.jsonl").read_text().splitlines())
        [recorded] = [each for each in lines if each["type"] == "result"]
        return recorded["host"]["reports"].get(client, {})
