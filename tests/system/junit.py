"""Reads and validates the junit.xml of a run."""

import shutil
from collections import Counter
from dataclasses import dataclass
from xml.etree import ElementTree

from programs import ROOT, need, run

SCHEMA = ROOT.parent / "shared" / "junit-10.xsd"
PAIRS = ["cyclone--cyclone", "cyclone--fastdds", "fastdds--cyclone", "fastdds--fastdds"]
INTERMITTENT = ("dust-starves-listeners:", "fastdds-frees-filter-in-use:")


@dataclass(frozen=True)
class Result:
    suite: str
    pair: str
    case: str
    outcome: str
    reason: str

    @property
    def usual_outcome(self):
        """An intermittent known issue is the only result that may differ between runs."""
        return "pass" if self.outcome == "known-issue" and self.reason.startswith(INTERMITTENT) else self.outcome


def _result(case):
    suite, _, pair = case.get("classname").partition(".")
    for child in case:
        if outcome := {"failure": "fail", "error": "error", "skipped": child.get("type")}.get(child.tag):
            return Result(suite, pair, case.get("name"), outcome, child.get("message", ""))
    assert case.find("skipped") is None, "a skipped case has to say of which type it is"
    return Result(suite, pair, case.get("name"), "pass", "")


def read(folder):
    return [_result(case) for case in ElementTree.parse(folder / "junit.xml").iter("testcase")]


def outcomes(folder):
    """The outcome of each pair and case of `shapes`."""
    return {(each.pair, each.case): each.usual_outcome for each in read(folder) if each.suite == "shapes"}


def counts(found, suite):
    """For each of PAIRS, how many of the suite's results are a pass, unsupported and a known issue."""
    tally = Counter((each.pair, each.usual_outcome) for each in found if each.suite == suite)
    return [tuple(tally[pair, outcome] for outcome in ("pass", "unsupported", "known-issue")) for pair in PAIRS]


def validate(folder):
    need(SCHEMA.exists(), f"the JUnit schema at {SCHEMA}")
    need(shutil.which("xmllint"), "xmllint")
    run("xmllint", "--noout", "--nonet", "--schema", SCHEMA, folder / "junit.xml")
