"""Reads and validates the junit.xml of a run."""

import re
import shutil
import warnings
from collections import Counter
from dataclasses import dataclass, field
from xml.etree import ElementTree

from programs import ROOT, run

SCHEMA = ROOT.parent / "shared" / "junit-10.xsd"
PAIRS = ["cyclone--cyclone", "cyclone--fastdds", "fastdds--cyclone", "fastdds--fastdds"]
INTERMITTENT = (
    "dust-starves-listeners:",
    "fastdds-frees-filter-in-use:",
    "handshake-stalls:",
    "fastdds-drops-quick-answer:",
)
FINDING = re.compile(r"^  found  .*(?:\n   .*)*?\[([^][\s]+)\]$", re.MULTILINE)


@dataclass(frozen=True)
class Result:
    suite: str
    pair: str
    case: str
    outcome: str
    reason: str
    findings: frozenset = field(default=frozenset(), repr=False)

    @property
    def usual_outcome(self):
        """An intermittent known issue is the only outcome that may differ between runs."""
        return "pass" if self.outcome == "known-issue" and self.reason.startswith(INTERMITTENT) else self.outcome


def _result(case):
    suite, _, pair = case.get("classname").partition(".")
    for child in case:
        if outcome := {"failure": "fail", "error": "error", "skipped": child.get("type")}.get(child.tag):
            findings = frozenset(FINDING.findall(child.text or ""))
            return Result(suite, pair, case.get("name"), outcome, child.get("message", ""), findings)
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
    """The counts must add up. The schema is no part of the project, so it is applied only where it is at hand."""
    root = ElementTree.parse(folder / "junit.xml").getroot()
    assert root.tag == "testsuites"
    for each in (root, *root):
        stated = [int(each.get(name)) for name in ("tests", "failures", "errors")]
        assert stated == [len(each.findall(f".//{tag}")) for tag in ("testcase", "failure", "error")]
    if SCHEMA.exists() and shutil.which("xmllint"):
        run("xmllint", "--noout", "--nonet", "--schema", SCHEMA, folder / "junit.xml")
    else:
        warnings.warn(f"junit.xml is not checked against its schema, which needs xmllint and {SCHEMA}", stacklevel=1)
